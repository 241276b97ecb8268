// From a project's file to a module of a live build.

import type { Loader, TransformOptions } from "esbuild";
import type { Problem } from "../../../engine/problems/problem";
import { buildProblems, isBuildFailure } from "../bundler/build-problems";
import { LANGUAGE } from "../bundler/cart-bundler";
import { LOWERED } from "../bundler/cart-globals";
import { loadEsbuild } from "../bundler/load-esbuild";
import { type CompiledModule, compileModule } from "./compiler/compile";
import { OWN_POWER } from "./compiler/expressions";
import { Places } from "./compiler/places";
import { Unconvertible } from "./compiler/syntax";

/** Async functions become generators, which the compiler knows how to stop and start. */
export const TRANSLATION = {
  format: "esm",
  minifyWhitespace: true,
  legalComments: "none",
  supported: LOWERED,
  define: { "process.env.NODE_ENV": '"production"' },
  logLevel: "silent",
} satisfies TransformOptions;

/** esbuild lowers `**` to `Math.pow`, which breaks on BigInt. */
export function withOwnPower(code: string): string {
  return code.replace(/(?<=\bvar __pow\d*=)Math\.pow(?=;)/, () => OWN_POWER);
}

export interface Translation {
  /** Missing if there are errors, or if it cannot be converted. */
  compiled?: CompiledModule;
  problems: Problem[];
  /** What keeps the file from being edited in place. */
  obstacle?: Problem;
}

/** `noticed` is the warnings from loading the file. */
export async function translate(
  file: string,
  text: string,
  loader: Loader,
  noticed: readonly Problem[] = [],
): Promise<Translation> {
  let output: { code: string; map: string } | undefined;
  try {
    const result = await loadEsbuild().transform(text, {
      ...LANGUAGE,
      ...TRANSLATION,
      loader,
      sourcefile: file,
      sourcemap: "external",
      sourcesContent: false,
    });
    output = result;
    return {
      compiled: compileModule(withOwnPower(result.code), result.map),
      problems: buildProblems({ errors: [], warnings: result.warnings }, file, noticed),
    };
  } catch (error) {
    if (isBuildFailure(error)) return { problems: buildProblems(error, file, noticed) };
    if (!output || !(error instanceof Unconvertible)) throw error;

    const { line } = new Places(output.code.replaceAll("\uE000", " "), output.map).at(error.offset);
    return {
      problems: [],
      obstacle: { severity: "warning", file, line: line || undefined, message: error.message },
    };
  }
}
