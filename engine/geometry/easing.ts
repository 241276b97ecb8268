import { pow } from "../math/power";
import { cos, sin } from "../math/trigonometry";

type Curve = "Quad" | "Cubic" | "Quart" | "Quint" | "Sine" | "Expo" | "Circ" | "Back" | "Elastic" | "Bounce";

/** A curve for `ease`. "in" starts gently, "out" ends gently, and "inOut" does both. */
export type Easing = "linear" | `${"in" | "out" | "inOut"}${Curve}`;

/** Makes "Back" pass its end by a tenth. */
const OVERSHOOT = 1.70158;

/** The "in" form of each. The other two forms are made of its mirror image. */
const CURVES: Record<Curve, (time: number) => number> = {
  Quad: (time) => time * time,
  Cubic: (time) => time * time * time,
  Quart: (time) => time * time * time * time,
  Quint: (time) => time * time * time * time * time,
  Sine: (time) => 1 - cos((time * Math.PI) / 2),
  Expo: (time) => pow(2, 10 * (time - 1)),
  Circ: (time) => 1 - Math.sqrt(1 - time * time),
  Back: (time) => time * time * (time + OVERSHOOT * (time - 1)),
  Elastic: (time) => pow(2, 10 * (time - 1)) * sin(Math.PI * (0.5 + ((time - 1) * 20) / 3)),
  Bounce: bounceHeight,
};

/** A ball's height as it is seen backwards: each hop lasts twice as long as the last, and the fourth is cut at its top. */
function bounceHeight(time: number): number {
  const elevenths = time * 11;
  let start = 0;
  let duration = 1;

  while (elevenths > start + duration) {
    start += duration;
    duration *= 2;
  }
  return ((elevenths - start) * (start + duration - elevenths)) / 16;
}

/**
 * Bends steady progress from 0 to 1 into a curve from 0 to 1. Progress outside that range is clamped.
 * "Back" and "Elastic" overshoot on the way.
 *
 * @example
 * const y = lerp(-20, 100, ease("outBounce", game.time / 2));
 */
export function ease(easing: Easing, progress: number): number {
  const [, form, name] = /^(inOut|in|out)(.*)/.exec(easing) ?? [];
  if (easing !== "linear" && !Object.hasOwn(CURVES, name)) {
    const curves = Object.keys(CURVES).join(", ");
    throw new RangeError(
      `There is no easing "${easing}". Use "linear", or in, out or inOut and one of ${curves}.`,
    );
  }

  if (progress <= 0) return 0;
  if (progress >= 1) return 1;
  if (easing === "linear") return progress;

  const curve = CURVES[name as Curve];
  if (form === "in") return curve(progress);
  if (form === "out") return 1 - curve(1 - progress);
  return progress < 0.5 ? curve(2 * progress) / 2 : 1 - curve(2 - 2 * progress) / 2;
}
