// How carts are type-checked. A test keeps this equal to what `tortuga check` uses.

export const ENGINE_FOLDER = "node_modules/tortuga";

export const COMPILER_OPTIONS = {
  target: "ES2022",
  lib: ["ES2023"],
  types: [],
  module: "preserve",
  moduleResolution: "bundler",
  moduleDetection: "force",
  strict: true,
  allowJs: true,
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

export const GLOBALS = `/** Writes to the studio's console, or to the terminal in a headless run. */
declare var console: Record<
  "log" | "info" | "debug" | "warn" | "error" | "trace" | "dir" | "table" | "assert" | "clear" | "count" | "countReset" | "group" | "groupCollapsed" | "groupEnd" | "time" | "timeLog" | "timeEnd",
  (...values: unknown[]) => void
>;

declare var performance: {
  /** Milliseconds of game time, which moves on by 1000 / 60 with each tick. */
  now(): number;
};
`;
