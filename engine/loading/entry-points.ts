/** The modules that carts import, each with its source in engine/ less the extension. */
const PUBLIC = {
  tortuga: "index",
  "tortuga/3d": "3d/index",
  "tortuga/color": "color/index",
  "tortuga/kit": "kit/index",
  "tortuga/procedural": "procedural/index",
  "tortuga/video": "video/index",
};

/** What the bundler puts in place of a cart's `Math`, `Date`, `performance` and `TIMING_GLOBALS`. */
export const GLOBALS_MODULE = "tortuga/internal/globals";

/** The globals that put work off until later. A cart's follow the ticks. */
export const TIMING_GLOBALS = [
  "Promise",
  "queueMicrotask",
  "setTimeout",
  "setInterval",
  "setImmediate",
  "requestAnimationFrame",
  "clearTimeout",
  "clearInterval",
  "clearImmediate",
  "cancelAnimationFrame",
] as const;

/** The names through which a cart may also reach its promises and timers. */
export const GLOBAL_OBJECTS = ["globalThis", "window", "self"];

export type EntryPoint = keyof typeof PUBLIC | typeof GLOBALS_MODULE;

export const PUBLIC_ENTRY_POINTS: ReadonlyMap<string, string> = new Map(Object.entries(PUBLIC));

export const ENTRY_POINTS: ReadonlyMap<string, string> = new Map([
  ...PUBLIC_ENTRY_POINTS,
  [GLOBALS_MODULE, "console/cart-globals"],
]);

/** Matches `tortuga` and anything under it, whether or not it exists. */
export const ENGINE_IMPORT = /^tortuga(\/|$)/;
