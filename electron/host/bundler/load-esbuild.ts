import { createRequire } from "node:module";
import path from "node:path";
import type * as Esbuild from "esbuild";
import { installationPath } from "../installation";

/** esbuild looks for its program beside itself, so in a packaged app it is loaded from outside the archive. */
export function loadEsbuild(): typeof Esbuild {
  return createRequire(path.join(installationPath(), "package.json"))("esbuild");
}

/** Has its process start while this one is busy with something else. The first real build reports any fault. */
export function startEsbuild(): void {
  loadEsbuild()
    .transform("")
    .catch(() => {});
}
