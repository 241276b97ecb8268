import type { WrittenImport } from "../../../model/references/import-finder";
import { ask } from "./checker";

/** Loaded on demand, since it starts the type checker. */
export default async function findImports(text: string): Promise<WrittenImport[]> {
  return (await ask("imports", text)) ?? [];
}
