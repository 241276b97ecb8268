import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { CartModule, Program } from "../../../engine/live/program";
import { type CodePlace, livePlaces } from "../../../engine/live/stack-places";
import { cartFrames } from "../../../engine/loading/load-cart";
import { MOST_FRAMES } from "../messages/limits";

const maps = new WeakMap<CartModule, TraceMap>();

function plainPlaces(error: unknown, bundle: CartModule): CodePlace[] {
  const map = maps.get(bundle) ?? new TraceMap(bundle.places);
  maps.set(bundle, map);

  return cartFrames(error)
    .filter(({ line, column }) => line >= 1 && column >= 0)
    .map((frame) => originalPositionFor(map, frame))
    .flatMap(({ source, line, column }) =>
      source === null || /(^|\/)node_modules\//.test(source)
        ? []
        : { file: source, line, column: column + 1 },
    );
}

/** The lines of the project that an error's stack passes through, innermost first. */
export function placesOf(error: unknown, program?: Program): CodePlace[] {
  return (program?.isPlain ? plainPlaces(error, program.modules[program.entry]) : livePlaces(error)).slice(
    0,
    MOST_FRAMES,
  );
}
