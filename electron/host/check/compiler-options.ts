import { COMPILER_OPTIONS } from "../../../engine/formats/project/cart-rules";
import { PUBLIC_ENTRY_POINTS } from "../../../engine/loading/entry-points";

export const GLOBALS_FILE = "cart-globals.d.ts";

/** A cart's options, given the folder of the engine's declarations. */
export function compilerOptions(typings: string): Record<string, unknown> {
  const paths = [...PUBLIC_ENTRY_POINTS].map(([name, source]) => [name, [`${typings}/${source}.d.ts`]]);
  return { ...COMPILER_OPTIONS, paths: Object.fromEntries(paths) };
}
