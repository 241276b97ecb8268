import type { AnimationPlayer } from "../../console/assets/animation-player";
import type { Area } from "../../graphics/draw-options";
import type { Surface } from "../../graphics/surface";
import type { Random } from "../../math/random";
import { Vec } from "../../math/vec";
import { Actor, isPlayer } from "./actor";

/** One number, or the least and the most of a random one. */
export type Spread = number | readonly [min: number, max: number];

/** What an `ActorFactory` makes. */
export interface SpawnOptions {
  /** One is picked for each actor. An `AnimationPlayer` is cloned. */
  images: readonly (Surface | AnimationPlayer)[];
  /** The whole actor starts within this. Where it does not fit, it is centred. */
  bounds: Area;
  /** In pixels a tick. It is 0 by default. */
  speed?: Spread;
  /** Which way it moves, in radians clockwise from the right. It is any way by default. */
  direction?: Spread;
  /** In radians. It is 0 by default. */
  rotation?: Spread;
  /** In radians a tick. It is 0 by default. */
  spin?: Spread;
  /** It is 1 by default. */
  scale?: Spread;
  /** It is 1 by default. */
  mass?: Spread;
  /** In seconds. It is for ever by default. */
  lifetime?: Spread;
}

/**
 * Makes actors at random places within bounds.
 *
 * @example
 * const rocks = new ActorFactory(game.random, { images, bounds: new Rect(0, 0, 320, 40), speed: [0.5, 2] });
 * actors.push(rocks.spawn());
 */
export class ActorFactory {
  /** Change them to change the actors that it makes from now on. */
  options: SpawnOptions;

  private readonly random: Random;

  /** @param random Usually `game.random`. */
  constructor(random: Random, options: SpawnOptions) {
    if (typeof random?.range !== "function" || !options?.images?.length || !options.bounds) {
      throw new TypeError(
        "An ActorFactory takes game.random, and options with `bounds` and one or more `images`.",
      );
    }
    this.random = random;
    this.options = { ...options };
  }

  /** A new actor. The options given here replace the factory's, for this one only. */
  spawn(options?: Partial<SpawnOptions>): Actor {
    const { images, bounds, speed, direction, rotation, spin, scale, mass, lifetime } = {
      ...this.options,
      ...options,
    };
    const image = this.random.pick(images);

    const actor = new Actor(isPlayer(image) ? image.clone() : image, new Vec(), {
      velocity: Vec.fromAngle(this.choose(direction ?? [0, 2 * Math.PI]), this.choose(speed ?? 0)),
      rotation: this.choose(rotation ?? 0),
      spin: this.choose(spin ?? 0),
      scale: this.choose(scale ?? 1),
      mass: this.choose(mass ?? 1),
      lifetime: this.choose(lifetime ?? Infinity),
    });

    const own = actor.bounds;
    actor.position.x = this.place(bounds.x - own.left, bounds.x + bounds.width - own.right);
    actor.position.y = this.place(bounds.y - own.top, bounds.y + bounds.height - own.bottom);
    return actor;
  }

  private choose(spread: Spread): number {
    return typeof spread === "number" ? spread : this.random.range(spread[0], spread[1]);
  }

  /** A whole number, since only a move by whole pixels keeps an actor's bounds the same around it. */
  private place(least: number, most: number): number {
    return Math.ceil(least) <= most ? this.random.integer(least, most) : (least + most) / 2;
  }
}
