import { useEffect, useState } from "react";
import type { AnimationMode } from "../../../engine/base/game-data";

/** How long an animation that plays once rests on its last frame, before the preview shows it again. */
const REST_SECONDS = 0.8;

/** The frames of one pass, in the order in which they show. */
export function playOrder(count: number, mode: AnimationMode): number[] {
  const forward = Array.from({ length: count }, (_, index) => index);
  return mode === "pingpong" ? [...forward, ...forward.slice(1, -1).reverse()] : forward;
}

/** The index of the frame that is due, while `playing`. */
export function usePlayback(
  frames: readonly { duration: number }[],
  mode: AnimationMode,
  playing: boolean,
): number {
  const [step, setStep] = useState(0);
  const order = playOrder(frames.length, mode);
  const index = order[step % order.length];
  const seconds =
    frames[index].duration + (mode === "once" && index === frames.length - 1 ? REST_SECONDS : 0);
  const moves = playing && frames.length > 1;

  useEffect(() => {
    if (!moves) return;
    const timer = setTimeout(() => setStep(step + 1), seconds * 1000);
    return () => clearTimeout(timer);
  }, [moves, step, seconds]);

  return index;
}
