import { mkdirSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { extractFile, listPackage, statFile } from "@electron/asar";
import { expect, test } from "vitest";
import { makeFolder, writeFiles } from "../support/project";
import { expectToWork, run } from "./installed";
import { fusesOf, linuxRuntime } from "./runtimes";

/**
 * Puts a folder in the archive's place, with only what lies inside the archive. So whatever another
 * program must read is found beside it, or not at all.
 */
function openArchive(archive) {
  const names = listPackage(archive).map((name) => name.slice(1));
  const isInside = (entry) => !entry.files && !entry.unpacked;
  // Electron also resolves the names of unpacked files, which the type checker's manifest is found by.
  const packed = [
    ...names.filter((name) => isInside(statFile(archive, name))),
    "node_modules/typescript/package.json",
  ];
  const files = Object.fromEntries(packed.map((name) => [name, extractFile(archive, name)]));

  rmSync(archive);
  mkdirSync(archive);
  writeFiles(archive, files);
  return files;
}

test.runIf(process.platform === "linux")(
  "the packaged studio has all that it needs to run and export",
  async () => {
    const out = makeFolder();
    await run("npx", ["tsx", "build/dist.ts", "--dir", "--out", out, "--electron-dist", linuxRuntime()]);

    const app = path.join(
      out,
      readdirSync(out).find((name) => name.endsWith("-unpacked")),
    );
    const archive = path.join(app, "resources/app.asar");
    const files = openArchive(archive);

    expect(files).toHaveProperty([JSON.parse(files["package.json"]).main]);
    expect(files).toHaveProperty(["dist/node/preload.cjs"]);
    expect(fusesOf(path.join(app, "tortuga-studio"))).toBe("10011100");
    await expectToWork(path.join(archive, "dist/node/tortuga.js"));
  },
);
