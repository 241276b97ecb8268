import { dither, type Game } from "tortuga";
import { DEEP, FOAM, LAGOON, SAND, SEA, WET_SAND, WHITE } from "./colors";

/** The sea, down to the height `shore`, and the sand below it. */
export function drawBeach({ screen, time }: Game, shore: number) {
  /** Fills all that is above a wavy line. */
  function fillDownTo(y: number, phase: number, color: number) {
    const tide = 2 * Math.sin(time * 0.9 + phase);
    for (let x = 0; x < screen.width; x += 2) {
      const ripple = 2 * Math.sin(x / 19 + time * 0.6 + phase) + Math.sin(x / 8 - time);
      screen.fillRect(x, 0, 2, y + tide + ripple, color);
    }
  }

  screen.clear(SAND);
  for (let grain = 0; grain < 70; grain++) {
    screen.setPixel((grain * grain * 37) % screen.width, screen.height - ((grain * 23) % 67), WET_SAND);
  }

  screen.pattern = dither(0.5);
  fillDownTo(shore + 5, -0.6, WET_SAND);
  screen.pattern = undefined;

  fillDownTo(shore, 0, WHITE);
  fillDownTo(shore - 2, 0.2, FOAM);
  fillDownTo(shore - 7, 0.6, LAGOON);
  fillDownTo(shore - 28, 1.5, SEA);
  fillDownTo(shore - 84, 2.6, DEEP);

  for (let glint = 0; glint < 24; glint++) {
    const length = 7 * Math.sin(time + glint * 2);
    const x = (glint * glint * 53 + time * 3) % screen.width;
    screen.fillRect(x - length / 2, 18 + ((glint * 41) % (shore - 50)), length, 1, LAGOON);
  }
}
