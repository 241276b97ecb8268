import { createRequire } from "node:module";
import type * as Esbuild from "esbuild";
import { unpacked } from "../installation";

const requirePackage = createRequire(import.meta.url);

/** In a packaged app esbuild must be told, before it loads, where its program lies outside the archive. */
export function loadEsbuild(): typeof Esbuild {
  if (import.meta.url.includes(".asar/")) {
    const program = process.platform === "win32" ? "esbuild.exe" : "bin/esbuild";
    const packed = requirePackage.resolve(`@esbuild/${process.platform}-${process.arch}/${program}`);
    process.env.ESBUILD_BINARY_PATH ??= unpacked(packed);
  }
  return requirePackage("esbuild");
}
