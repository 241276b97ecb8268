export type DataSyntax = "json" | "yaml" | "csv" | "text";

/** Each with its dot. A file of any other name can be listed as text too. */
export const DATA_EXTENSIONS = [".yaml", ".yml", ".json", ".csv", ".tsv", ".txt"];

/** A data file's name says how it is written. */
export function syntaxOf(path: string): DataSyntax {
  if (/\.jsonc?$/i.test(path)) return "json";
  if (/\.ya?ml$/i.test(path)) return "yaml";
  return /\.[ct]sv$/i.test(path) ? "csv" : "text";
}

function hasDataExtension(path: string): boolean {
  return DATA_EXTENSIONS.some((extension) => path.toLowerCase().endsWith(extension));
}

/** Whether a file that the wad does not list is offered as data. The settings of npm and TypeScript are not. */
export function mayBeData(path: string): boolean {
  return hasDataExtension(path) && !/(^|\/)(package(-lock)?|[jt]sconfig[\w.]*|pnpm-\w+)\.\w+$/.test(path);
}
