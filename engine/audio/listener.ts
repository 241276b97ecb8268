import type { Point } from "../math/vec";
import { inRange, PAN_RANGE } from "./range";

/** The ear for sounds that have a `place`. It is in whatever units the places are, usually the world's pixels. */
export interface Listener {
  /** Where it is, to the right. */
  x: number;
  /** Where it is, downwards. */
  y: number;
  /** Within this distance a sound is at its full volume. */
  near: number;
  /** From this distance on it is silent. */
  far: number;
}

/** @internal A sound is wholly to one side at half of `far`. */
export function hearFrom({ x, y, near, far }: Listener, place: Point): { volume: number; pan: number } {
  const [across, down] = [place.x - x, place.y - y];
  const distance = Math.sqrt(across * across + down * down);
  return {
    volume: distance <= near ? 1 : inRange((far - distance) / Math.max(far - near, 0), [0, 0, 1]),
    pan: inRange((2 * across) / far, PAN_RANGE),
  };
}
