/** What the bundler puts in place of a cart's `Math`, `Date` and `performance`. */
export const GLOBALS_MODULE = "tortuga/internal/globals";

/** The modules that carts import, each with its source in engine/ less the extension. */
export const PUBLIC_ENTRY_POINTS: ReadonlyMap<string, string> = new Map([
  ["tortuga", "index"],
  ...["3d", "color", "procedural", "video"].map((name) => [`tortuga/${name}`, `${name}/index`] as const),
]);

export const ENTRY_POINTS: ReadonlyMap<string, string> = new Map([
  ...PUBLIC_ENTRY_POINTS,
  [GLOBALS_MODULE, "console/cart-globals"],
]);

/** Matches `tortuga` and anything under it, whether or not it exists. */
export const ENGINE_IMPORT = /^tortuga(\/|$)/;
