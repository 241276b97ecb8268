import { readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import type { Release } from "../../electron/host/export/desktop/packer/runtime";
import type { Step } from "../step";

const FOLDER = "dist/desktop";
const RELEASE = `${FOLDER}/release.json`;

function electronFile<Content>(name: string): Content {
  return JSON.parse(readFileSync(`node_modules/electron/${name}`, "utf8"));
}

/** What a desktop export needs: the game's main process, the packer, and which Electron to get. */
export const desktop: Step = {
  name: "desktop",
  inputs: ["electron"],
  output: RELEASE,
  async run() {
    await build({
      entryPoints: {
        game: "electron/shell/game/main.ts",
        packer: "electron/host/export/desktop/packer/main.ts",
      },
      outdir: FOLDER,
      outExtension: { ".js": ".cjs" },
      bundle: true,
      platform: "node",
      target: "node20.19",
      format: "cjs",
      external: ["electron", "electron-builder"],
    });

    const release: Release = {
      version: electronFile<{ version: string }>("package.json").version,
      checksums: electronFile("checksums.json"),
    };
    writeFileSync(RELEASE, JSON.stringify(release));
  },
};
