import { TICKS_PER_SECOND } from "../../base/clock";
import type { ParticleLayer } from "../../base/particle-data";
import type { ParticleEffect } from "../../console/assets/particle-effect";
import type { Game } from "../../console/game";
import type { Color } from "../../graphics/color";
import type { Surface } from "../../graphics/surface";
import { Random } from "../../math/random";
import type { Point } from "../../math/vec";
import { drawPool } from "./draw-pool";
import { type Launch, Pool } from "./pool";

const USUAL_LIMIT = 20_000;

/** What one call of `burst` or `emit` changes about its effect. */
export interface ParticleOptions {
  /** In place of each layer's colours. They may be palette indices or `rgb()`. */
  colors?: readonly Color[];
  /** Radians clockwise from pointing right, in place of each layer's direction. */
  direction?: number;
  /**
   * How many in a burst, or in a second of emitting. The layers share it in the proportions that they
   * have in the effect, and in a burst each keeps at least one.
   */
  count?: number;
  /** How many times as large: it multiplies sizes, speeds, forces and the area. */
  scale?: number;
  /** Pixels a second that are added to each particle's own speed, such as that of the thing that burst. */
  velocity?: Point;
}

/** The living particles of one effect in one set of colours, with a pool for each layer. */
interface Group {
  readonly effect: ParticleEffect;
  readonly colors: readonly Color[] | undefined;
  readonly pools: Pool[];
}

function sameColors(first: Group["colors"], second: Group["colors"]): boolean {
  return first?.length === second?.length && (first ?? []).every((color, at) => color === second?.[at]);
}

function layersOf(effect: ParticleEffect): readonly ParticleLayer[] {
  if (effect?.layers) return effect.layers;
  throw new TypeError('This takes a particle effect, such as game.assets.particles("sparks").');
}

/** What each layer's count or rate is multiplied by, so that together they come to what is wanted. */
function shareOf(
  layers: readonly ParticleLayer[],
  key: "count" | "rate",
  wanted: number | undefined,
): number {
  return wanted === undefined
    ? 1
    : wanted / layers.reduce((total, layer) => total + (layer.visible ? layer[key] : 0), 0);
}

/**
 * Plays particle effects. They are only for show: they touch nothing, and have random numbers of their
 * own, so adding one never changes how a game goes.
 *
 * @example
 * const particles = new Particles(game);
 * particles.burst(game.assets.particles("sparks"), { x: 64, y: 64 });
 */
export class Particles {
  private readonly game: Pick<Game, "screen" | "assets">;
  private readonly options: { limit?: number };
  private readonly random = new Random(1);
  /** Oldest first, which is the order that they are drawn in. */
  private groups: Group[] = [];
  private living = 0;
  private ticks = 0;

  /** @param options `limit` is how many may live at once, 20,000 unless given. No more start until some end. */
  constructor(game: Pick<Game, "screen" | "assets">, options: { limit?: number } = {}) {
    this.game = game;
    this.options = options;
  }

  /** How many particles there are, with those that wait out a delay. */
  get count(): number {
    return this.living;
  }

  /** Starts each layer's `count` of particles at once. */
  burst(effect: ParticleEffect, at: Point, options: ParticleOptions = {}): void {
    const layers = layersOf(effect);
    const share = shareOf(layers, "count", options.count);
    const counts = layers.map(({ count }) =>
      count * share > 0 ? Math.max(1, Math.round(count * share)) : 0,
    );
    this.start(effect, counts, at, options, 0);
  }

  /**
   * Starts one tick's worth of each layer's `rate`. Call it in every tick for as long as the stream should
   * flow, with the place where it is now.
   *
   * @example
   * if (game.input.pressed("up")) particles.emit(game.assets.particles("flame"), position);
   */
  emit(effect: ParticleEffect, at: Point, options: ParticleOptions = {}): void {
    const layers = layersOf(effect);
    const share = shareOf(layers, "rate", options.count);
    const dueBy = (ticks: number, rate: number): number =>
      Math.ceil((ticks * rate * share) / TICKS_PER_SECOND);
    const counts = layers.map(({ rate }) => dueBy(this.ticks + 1, rate) - dueBy(this.ticks, rate));
    this.start(effect, counts, at, options, 1 / TICKS_PER_SECOND);
  }

  /** Moves and ages them by one tick. */
  update(): void {
    this.ticks++;
    this.living = 0;

    for (const { effect, pools } of this.groups) {
      // An edit may have taken layers away.
      pools.splice(effect.layers.length);
      pools.forEach((pool, layer) => {
        pool.step(effect.layers[layer]);
        this.living += pool.count;
      });
    }
    this.groups = this.groups.filter(({ pools }) => pools.some(({ count }) => count > 0));
  }

  /** Draws them through the surface's camera and clip. It is the game's screen unless given. */
  draw(surface: Surface = this.game.screen): void {
    const sprites = this.game.assets.ofKind("sprite");

    for (const { effect, colors, pools } of this.groups) {
      effect.layers.forEach((layer, index) => {
        const pool = pools[index];
        if (pool?.count && layer.visible)
          drawPool(surface, pool, layer, colors ?? layer.colors, sprites.get(layer.sprite));
      });
    }
  }

  /** Ends them all at once. */
  clear(): void {
    this.groups = [];
    this.living = 0;
  }

  private start(
    effect: ParticleEffect,
    counts: number[],
    at: Point,
    options: ParticleOptions,
    scatter: number,
  ): void {
    if (typeof at?.x !== "number" || typeof at.y !== "number")
      throw new TypeError("Particles start at a point, such as { x: 64, y: 32 }.");

    const { direction, scale = 1, velocity } = options;
    const [speedX, speedY] = [velocity?.x ?? 0, velocity?.y ?? 0];
    const launch: Launch = { x: at.x, y: at.y, direction, scale, speedX, speedY, scatter };

    counts.forEach((wanted, layer) => {
      const count = Math.floor(Math.min(wanted, (this.options.limit ?? USUAL_LIMIT) - this.living));
      if (!(count > 0 && effect.layers[layer].visible)) return;

      const { pools } = this.groupOf(effect, options.colors?.length ? options.colors : undefined);
      while (pools.length <= layer) pools.push(new Pool());
      pools[layer].add(effect.layers[layer], count, launch, this.random);
      this.living += count;
    });
  }

  private groupOf(effect: ParticleEffect, colors: Group["colors"]): Group {
    const found = this.groups.find((group) => group.effect === effect && sameColors(group.colors, colors));
    if (found) return found;

    const group = { effect, colors: colors?.slice(), pools: [] };
    this.groups.push(group);
    return group;
  }
}
