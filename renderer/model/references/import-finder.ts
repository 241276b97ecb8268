/** The span is what stands between the quotes, and the name is what that reads as. */
export interface WrittenImport {
  start: number;
  length: number;
  name: string;
}

export type ImportFinder = (text: string) => Promise<WrittenImport[]>;

let finder: ImportFinder | undefined;

/** Only the code editor can read code, so the workbench hands its reader down when it starts. */
export function setImportFinder(next: ImportFinder): void {
  finder = next;
}

export function findImports(text: string): Promise<WrittenImport[]> {
  if (!finder) throw new Error("Imports cannot be read before the workbench has started.");
  return finder(text);
}
