import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Problem } from "../problems/problem";
import type { CartFrame } from "./load-cart";

/** A cart's error as plain data, so that it can leave a Worker. */
export interface CartError {
  message: string;
  frames: readonly CartFrame[];
}

/** Puts an error on the innermost line that the cart's author wrote, or else on the entry file. */
export function locateError({ message, frames }: CartError, sourceMap: string, entry: string): Problem {
  const map = new TraceMap(sourceMap);

  for (const frame of frames) {
    if (frame.line < 1 || frame.column < 0) continue;

    const { source, line, column } = originalPositionFor(map, frame);
    if (source === null || /(^|\/)node_modules\//.test(source)) continue;
    return { severity: "error", file: source, line, column: column + 1, message };
  }
  return { severity: "error", file: entry, message };
}
