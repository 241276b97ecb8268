import { type Color, channels, rgb } from "../../graphics/color";
import { dither } from "../../graphics/dither";
import type { Surface } from "../../graphics/surface";
import type { Point } from "../../math/vec";

/**
 * How one scene gives way to another: the screen is covered, the scene changes, and it is uncovered.
 *
 * @example
 * const curtain: Transition = { seconds: 1, draw: (screen, cover) => screen.fillRect(0, 0, screen.width, screen.height * cover, 8) };
 */
export interface Transition {
  /** For covering and uncovering together. */
  readonly seconds: number;
  /** Draws over the scene. `cover` rises to 1 and then, with `isOpening`, falls to 0. */
  draw(screen: Surface, cover: number, isOpening: boolean): void;
}

/** What the kit's own transitions take. */
export interface TransitionOptions {
  /** For covering and uncovering together. It is 0.6 unless given. */
  seconds?: number;
  /** What the screen is covered with. It is the palette's nearest to black unless given. */
  color?: Color;
}

function transition(
  { seconds = 0.6, color = rgb(0, 0, 0) }: TransitionOptions,
  paint: (screen: Surface, color: Color, cover: number, isOpening: boolean) => void,
): Transition {
  return { seconds, draw: (screen, cover, isOpening) => paint(screen, color, cover, isOpening) };
}

/**
 * Fades to a colour and back. An indexed screen dissolves in a pattern of dots.
 *
 * @example
 * scenes.go(title, fade({ seconds: 1 }));
 */
export function fade(options: TransitionOptions = {}): Transition {
  return transition(options, (screen, color, cover) => {
    const [red, green, blue] = channels(color);
    const isIndexed = screen.format === "indexed";
    if (isIndexed) screen.pattern = dither(cover);
    screen.fillRect(
      0,
      0,
      screen.width,
      screen.height,
      isIndexed ? color : rgb(red, green, blue, 255 * cover),
    );
  });
}

/** Closes a circle on a point of the screen, the middle unless `center` is given, and opens it again. */
export function iris(options: TransitionOptions & { center?: Point } = {}): Transition {
  return transition(options, (screen, color, cover) => {
    const { width, height } = screen;
    const { x, y } = options.center ?? { x: width / 2, y: height / 2 };
    const across = Math.max(x, width - x);
    const down = Math.max(y, height - y);
    const radius = Math.sqrt(across * across + down * down) * (1 - cover);

    for (let row = 0; row < height; row++) {
      const rise = row + 0.5 - y;
      const half = Math.sqrt(Math.max(radius * radius - rise * rise, 0));
      const right = Math.max(Math.round(x + half), 0);
      screen.fillRect(0, row, Math.max(Math.round(x - half), 0), 1, color);
      screen.fillRect(right, row, Math.max(width - right, 0), 1, color);
    }
  });
}

/** Sweeps a colour across the screen, to the right unless `direction` is given. */
export function wipe(
  options: TransitionOptions & { direction?: "left" | "right" | "up" | "down" } = {},
): Transition {
  return transition(options, (screen, color, cover, isOpening) => {
    const { direction = "right" } = options;
    const isSideways = direction === "left" || direction === "right";
    const length = isSideways ? screen.width : screen.height;
    const covered = Math.round(length * cover);
    const start = (direction === "right" || direction === "down") === isOpening ? length - covered : 0;

    if (isSideways) screen.fillRect(start, 0, covered, screen.height, color);
    else screen.fillRect(0, start, screen.width, covered, color);
  });
}
