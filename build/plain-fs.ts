import path from "node:path";
import type { Plugin } from "esbuild";

const NAMESPACE = "plain-fs";
const OWN_CODE = path.resolve("electron") + path.sep;

/** It looks for the studio's own files, which may lie inside the studio's archive. */
const READS_OWN_ARCHIVE = path.resolve("electron/host/installation.ts");

/**
 * Electron's `fs` takes any file named `*.asar` for a folder, and keeps it open for good, which on
 * Windows locks it. Every exported game has one. So inside Electron our code gets the unpatched `fs`.
 */
export const plainFs: Plugin = {
  name: NAMESPACE,
  setup(build) {
    build.onResolve({ filter: /^node:fs(\/promises)?$/ }, ({ path: name, importer, namespace }) =>
      namespace === "file" && importer.startsWith(OWN_CODE) && importer !== READS_OWN_ARCHIVE
        ? { path: name, namespace: NAMESPACE }
        : undefined,
    );
    build.onResolve({ filter: /^original-fs$/ }, () => ({ external: true }));

    build.onLoad({ filter: /.*/, namespace: NAMESPACE }, ({ path: name }) => {
      const fs = '(process.versions.electron ? require("original-fs") : require("node:fs"))';
      return { contents: `module.exports = ${fs}${name.endsWith("/promises") ? ".promises" : ""};` };
    });
  },
};
