import type { Rgb } from "../base/game-data";

/** Tortuga's sixteen colours, for a game with no palette of its own. */
export const DEFAULT_COLORS: readonly Rgb[] = [
  [0, 0, 0],
  [127, 36, 84],
  [28, 43, 83],
  [0, 135, 81],
  [171, 82, 54],
  [96, 88, 79],
  [195, 195, 198],
  [255, 241, 233],
  [237, 27, 81],
  [250, 162, 27],
  [247, 236, 47],
  [93, 187, 77],
  [81, 166, 220],
  [131, 118, 156],
  [241, 118, 166],
  [252, 204, 171],
];
