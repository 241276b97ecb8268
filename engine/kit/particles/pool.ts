// The living particles of one layer, as rows of numbers in one array, which a snapshot copies whole.
import { TICKS_PER_SECOND } from "../../base/clock";
import type { ParticleLayer } from "../../base/particle-data";
import { atan2 } from "../../math/arcs";
import { exp } from "../../math/exponential";
import type { Random } from "../../math/random";
import { cos, sin } from "../../math/trigonometry";

export const DEGREE = Math.PI / 180;

// The columns of a row. Speeds are pixels a second. The age is in ticks, and below 0 during the delay.
export const X = 0;
export const Y = 1;
export const SPEED_X = 2;
export const SPEED_Y = 3;
export const AGE = 4;
export const LIFE = 5;
/** What the layer's sizes are multiplied by. */
export const SIZE = 6;
/** What the layer's forces are multiplied by. */
export const SCALE = 7;
/** From 0 up to 1. It picks a colour, and where a sway or a spin begins. */
export const CHANCE = 8;
export const ROW = 9;

/** Where and how one call starts its particles. */
export interface Launch {
  x: number;
  y: number;
  /** In radians, in place of the layer's. */
  direction: number | undefined;
  scale: number;
  speedX: number;
  speedY: number;
  /** Seconds through which their starts are scattered, so that a steady stream shows no rows. */
  scatter: number;
}

export class Pool {
  rows = new Float32Array(0);
  count = 0;

  add(layer: ParticleLayer, count: number, launch: Launch, random: Random): void {
    this.makeRoom(count);
    for (let made = 0; made < count; made++) this.start(this.count++ * ROW, layer, launch, random);
  }

  /** Those that live on keep their order, so that none jumps in front of another. */
  step({ gravity, wind, drag }: ParticleLayer): void {
    const { rows } = this;
    const kept = exp(-drag / TICKS_PER_SECOND);
    const [pullX, pullY] = [wind / TICKS_PER_SECOND, gravity / TICKS_PER_SECOND];

    let to = 0;
    for (let from = 0, end = this.count * ROW; from < end; from += ROW) {
      const age = ++rows[from + AGE];
      if (age >= rows[from + LIFE]) continue;

      if (to !== from) for (let column = 0; column < ROW; column++) rows[to + column] = rows[from + column];
      if (age > 0) {
        rows[to + SPEED_X] = rows[to + SPEED_X] * kept + pullX * rows[to + SCALE];
        rows[to + SPEED_Y] = rows[to + SPEED_Y] * kept + pullY * rows[to + SCALE];
        rows[to + X] += rows[to + SPEED_X] / TICKS_PER_SECOND;
        rows[to + Y] += rows[to + SPEED_Y] / TICKS_PER_SECOND;
      }
      to += ROW;
    }
    this.count = to / ROW;
  }

  private makeRoom(more: number): void {
    const needed = (this.count + more) * ROW;
    if (needed <= this.rows.length) return;

    const larger = new Float32Array(Math.max(needed, this.rows.length * 2));
    larger.set(this.rows);
    this.rows = larger;
  }

  private start(row: number, layer: ParticleLayer, launch: Launch, random: Random): void {
    const { rows } = this;
    const { scale } = launch;
    const varied = (variation: number): number => 1 - variation * random.next();

    const [across, down] = placeIn(layer.area, random);
    const [x, y] = [(across * layer.width) / 2, (down * layer.height) / 2];
    const stray = (random.next() - 0.5) * layer.spread * DEGREE;
    const angle = headingOf(layer, launch, x, y, random) + stray;
    const speed = layer.speed * varied(layer.speedVariation) * scale;
    const headStart = launch.scatter * random.next();

    rows[row + SPEED_X] = cos(angle) * speed + launch.speedX;
    rows[row + SPEED_Y] = sin(angle) * speed + launch.speedY;
    rows[row + X] = launch.x + x * scale + rows[row + SPEED_X] * headStart;
    rows[row + Y] = launch.y + y * scale + rows[row + SPEED_Y] * headStart;
    rows[row + AGE] = -Math.round(layer.delay * TICKS_PER_SECOND);
    // One that lived a single tick would be gone before it was drawn.
    rows[row + LIFE] = Math.max(2, Math.round(layer.life * varied(layer.lifeVariation) * TICKS_PER_SECOND));
    rows[row + SIZE] = varied(layer.sizeVariation) * scale;
    rows[row + SCALE] = scale;
    // Sixteen bits of it, since a longer fraction could be rounded up to 1 as it is stored.
    rows[row + CHANCE] = Math.floor(random.next() * 65536) / 65536;
  }
}

/** From -1 to 1 each way. */
function placeIn(area: ParticleLayer["area"], random: Random): [across: number, down: number] {
  if (area === "box") return [random.range(-1, 1), random.range(-1, 1)];

  const angle = random.range(0, 2 * Math.PI);
  const reach = area === "ring" ? 1 : Math.sqrt(random.next());
  return [cos(angle) * reach, sin(angle) * reach];
}

function headingOf(layer: ParticleLayer, launch: Launch, x: number, y: number, random: Random): number {
  if (layer.aim === "direction") return launch.direction ?? layer.direction * DEGREE;
  if (x === 0 && y === 0) return random.range(0, 2 * Math.PI);
  return layer.aim === "outward" ? atan2(y, x) : atan2(-y, -x);
}
