// How a cart is type-checked and how its imports are found, in the studio and by the command alike.

/** What a cart has besides the language's own globals. */
export const CART_GLOBALS = `/** Writes to the studio's console, or to the terminal in a headless run. */
declare var console: Record<
  "log" | "info" | "debug" | "warn" | "error" | "trace" | "dir" | "table" | "assert" | "clear" | "count" | "countReset" | "group" | "groupCollapsed" | "groupEnd" | "time" | "timeLog" | "timeEnd",
  (...values: unknown[]) => void
>;

declare var performance: {
  /** Milliseconds of game time, which moves on by 1000 / 60 with each tick. */
  now(): number;
};
`;

/** JavaScript is not checked. */
export const COMPILER_OPTIONS = {
  target: "ES2022",
  lib: ["ES2023"],
  types: [],
  module: "preserve",
  moduleResolution: "bundler",
  moduleDetection: "force",
  strict: true,
  allowJs: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

/** In the order in which an import without an extension tries them. */
const SOURCE_EXTENSIONS = [".ts", ".js", ".mts", ".mjs", ".cts", ".cjs", ".json"];

/** The files that an import of the path may mean. The first that exists counts. */
export function importCandidates(path: string, separator = "/"): string[] {
  return [
    path,
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    ...SOURCE_EXTENSIONS.map((extension) => path + extension),
    ...SOURCE_EXTENSIONS.map((extension) => `${path}${separator}index${extension}`),
  ];
}
