import { TICKS_PER_SECOND } from "../../base/clock";
import type { ParticleLayer } from "../../base/particle-data";
import type { Sprite } from "../../console/assets/sprite";
import { type Color, channels, rgb } from "../../graphics/color";
import type { Surface } from "../../graphics/surface";
import { AGE, CHANCE, DEGREE, LIFE, type Pool, ROW, SCALE, SIZE, SPEED_X, SPEED_Y, X, Y } from "./pool";

/** How many steps there are from unseen to solid. */
const OPACITIES = 16;
/** The dots of a 4×4 pattern, in the order in which an ordered dither fills them. */
const DITHER_ORDER = [0, 10, 2, 8, 5, 15, 7, 13, 1, 11, 3, 9, 4, 14, 6, 12];
const SWAYS_A_SECOND = 0.6;
const CENTER = { x: 0.5, y: 0.5 };

/** How far from `size` to `endSize` a particle is, when it has lived this share of its life. */
function grown(growth: ParticleLayer["growth"], lived: number): number {
  if (growth === "steady") return lived;
  if (growth === "early") return lived * (2 - lived);
  return growth === "late" ? lived * lived * lived : 4 * lived * (1 - lived);
}

/** Much like the sine of that many turns, and far cheaper. */
function wave(turns: number): number {
  const phase = 2 * (turns - Math.floor(turns)) - 1;
  return 4 * phase * (Math.abs(phase) - 1);
}

/** For each opacity, the pattern that lets that much through of what the cart's own does. */
function dithers(own: number | undefined): (number | undefined)[] {
  const patterns = [0];
  for (const dot of DITHER_ORDER) patterns.push(patterns[patterns.length - 1] | (0x8000 >> dot));
  return patterns.map((pattern, opacity) => (opacity === OPACITIES ? own : pattern & (own ?? 0xffff)));
}

/** For each opacity, the colours. */
function translucent(colors: readonly Color[]): Color[][] {
  const parts = colors.map(channels);
  return Array.from({ length: OPACITIES + 1 }, (_, opacity) =>
    parts.map(([red, green, blue, alpha]) => rgb(red, green, blue, (alpha * opacity) / OPACITIES)),
  );
}

function drawSquare(screen: Surface, x: number, y: number, size: number, color: Color): void {
  const side = Math.round(size);
  if (side <= 1) screen.setPixel(x, y, color);
  else screen.fillRect(x - (side >> 1), y - (side >> 1), side, side, color);
}

function drawFrame(
  screen: Surface,
  frame: Surface,
  x: number,
  y: number,
  scale: number,
  rotation: number,
  opacity: number,
): void {
  if (scale === 1 && rotation === 0 && opacity === OPACITIES)
    screen.draw(frame, x - frame.width / 2, y - frame.height / 2);
  else if (scale > 0)
    screen.draw(frame, x, y, { anchor: CENTER, scale, rotation, alpha: opacity / OPACITIES });
}

/** The frames that a layer plays. One whose animation is gone plays the first. */
function framesOf(sprite: Sprite, wanted: string): Surface[] {
  const { animations } = sprite;
  const name = animations.includes(wanted) ? wanted : animations[0];
  const frames = Array.from({ length: sprite.frameCount(name) }, (_, index) => sprite.frame(name, index));
  return sprite.animation(name).reverse ? frames.reverse() : frames;
}

/** Without its sprite, a layer of sprites is drawn as squares. */
export function drawPool(
  screen: Surface,
  { rows, count }: Pool,
  layer: ParticleLayer,
  colors: readonly Color[],
  sprite: Sprite | undefined,
): void {
  const { shape, size: firstSize, endSize, growth, fade, sway, trail, spin } = layer;
  const isRandom = layer.coloring === "random";
  const frames = shape === "sprite" && sprite ? framesOf(sprite, layer.animation) : undefined;

  // A palette seldom has the colours between two others, so an indexed screen fades by dithering.
  const ownPattern = screen.pattern;
  const patterns = fade > 0 && !frames && screen.format === "indexed" ? dithers(ownPattern) : undefined;
  const faded = fade > 0 && !frames && !patterns ? translucent(colors) : undefined;

  for (let row = 0, end = count * ROW; row < end; row += ROW) {
    const age = rows[row + AGE];
    if (age < 0) continue;

    const lived = age / rows[row + LIFE];
    const chance = rows[row + CHANCE];
    const seconds = age / TICKS_PER_SECOND;
    const size = (firstSize + (endSize - firstSize) * grown(growth, lived)) * rows[row + SIZE];
    const opacity = 1 - lived < fade ? Math.ceil(((1 - lived) / fade) * OPACITIES) : OPACITIES;
    const picked = isRandom ? chance : lived;

    const swayed = sway === 0 ? 0 : sway * rows[row + SCALE] * wave(seconds * SWAYS_A_SECOND + chance * 61);
    const x = rows[row + X] + swayed;
    const y = rows[row + Y];

    if (frames) {
      const rotation = spin === 0 ? 0 : (spin * seconds + chance * 61 * 360) * DEGREE;
      drawFrame(screen, frames[Math.floor(picked * frames.length)], x, y, size, rotation, opacity);
      continue;
    }

    const color = (faded ? faded[opacity] : colors)[Math.floor(picked * colors.length)];
    if (patterns) screen.pattern = patterns[opacity];

    if (shape === "dot") screen.setPixel(x, y, color);
    else if (shape === "ring") screen.circle(x, y, size / 2, color);
    else if (shape === "disc" && size >= 3) screen.fillCircle(x, y, size / 2, color);
    else if (shape !== "streak") drawSquare(screen, x, y, size, color);
    else {
      // It reaches no further back than where it began.
      const behind = Math.min(trail, seconds);
      screen.line(x, y, x - rows[row + SPEED_X] * behind, y - rows[row + SPEED_Y] * behind, color);
      if (size >= 1.5) drawSquare(screen, x, y, size, color);
    }
  }
  screen.pattern = ownPattern;
}
