import { PUBLIC_ENTRY_POINTS } from "../bundler/entry-points";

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

export const GLOBALS_FILE = "cart-globals.d.ts";

/** How a cart is type-checked, given the folder of the engine's declarations. JavaScript is not checked. */
export function compilerOptions(typings: string): Record<string, unknown> {
  const paths = [...PUBLIC_ENTRY_POINTS].map(([name, source]) => [name, [`${typings}/${source}.d.ts`]]);
  return {
    target: "ES2022",
    lib: ["ES2023"],
    types: [],
    module: "preserve",
    moduleResolution: "bundler",
    moduleDetection: "force",
    paths: Object.fromEntries(paths),
    strict: true,
    allowJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
  };
}
