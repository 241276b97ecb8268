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

/** Calls back once, after so many milliseconds of play: to the nearest tick, and after at least one. */
declare function setTimeout<Values extends unknown[]>(callback: (...values: Values) => void, milliseconds?: number, ...values: Values): number;
declare function setTimeout(callback: (value: undefined) => void, milliseconds?: number): number;
/** Calls back again and again, every so many milliseconds of play, to the nearest tick. */
declare function setInterval<Values extends unknown[]>(callback: (...values: Values) => void, milliseconds?: number, ...values: Values): number;
/** Calls back in the next tick, with the milliseconds of play so far. */
declare function requestAnimationFrame(callback: (milliseconds: number) => void): number;
/** Stops a timer, by the number that setTimeout gave. */
declare function clearTimeout(timer: number | undefined): void;
/** Stops a timer, by the number that setInterval gave. */
declare function clearInterval(timer: number | undefined): void;
/** Takes back a call, by the number that requestAnimationFrame gave. */
declare function cancelAnimationFrame(request: number): void;
/** Calls back later in this tick, when promises go on. */
declare function queueMicrotask(callback: () => void): void;

/** A deep copy of plain data, which may hold maps, sets and typed arrays. An instance of a class loses its methods. */
declare function structuredClone<Value>(value: Value, options?: { transfer?: ArrayBuffer[] }): Value;

/** Turns text into UTF-8 bytes. */
interface TextEncoder {
  readonly encoding: string;
  encode(text?: string): Uint8Array<ArrayBuffer>;
  encodeInto(text: string, bytes: Uint8Array): { read: number; written: number };
}
declare var TextEncoder: { prototype: TextEncoder; new (): TextEncoder };

/** Turns bytes into text. It reads UTF-8 unless it is given another encoding. */
interface TextDecoder {
  readonly encoding: string;
  readonly fatal: boolean;
  readonly ignoreBOM: boolean;
  decode(bytes?: ArrayBufferLike | ArrayBufferView, options?: { stream?: boolean }): string;
}
declare var TextDecoder: {
  prototype: TextDecoder;
  new (encoding?: string, options?: { fatal?: boolean; ignoreBOM?: boolean }): TextDecoder;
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
