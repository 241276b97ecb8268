// Peers smooth their edges and round differently, so some pictures can only be nearly the same.
import { HEIGHT, WIDTH } from "../scene";

const STEPS = [-2, -1, 0, 1, 2];

function isNear(ours: Uint8Array, theirs: Uint8Array, pixel: number, slack: number): boolean {
  return [0, 1, 2].every(
    (channel) => Math.abs(ours[4 * pixel + channel] - theirs[4 * pixel + channel]) <= slack,
  );
}

/** At least a share of the pixels are within `slack` of ours in every channel. */
export function mostlySame(share: number, slack: number): (ours: Uint8Array, theirs: Uint8Array) => boolean {
  return (ours, theirs) => {
    let same = 0;
    for (let pixel = 0; pixel < WIDTH * HEIGHT; pixel++) if (isNear(ours, theirs, pixel, slack)) same++;
    return same >= share * WIDTH * HEIGHT;
  };
}

/** Whether every pixel that has ink in one picture is at most two pixels from ink in the other. The ground is the first pixel's colour. */
export function sameOutlines(ours: Uint8Array, theirs: Uint8Array): boolean {
  const [one, other] = [ours, theirs].map(({ buffer }) => new Int32Array(buffer));
  const around = STEPS.flatMap((row) => STEPS.map((column) => row * WIDTH + column));
  const isCovered = (inked: Int32Array, by: Int32Array): boolean =>
    inked.every((word, at) => word === inked[0] || around.some((step) => (by[at + step] ?? by[0]) !== by[0]));

  return one.some((word) => word !== one[0]) && isCovered(one, other) && isCovered(other, one);
}
