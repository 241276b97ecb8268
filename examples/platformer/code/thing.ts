import { AnimationPlayer, type MapObject, type Point, Rect } from "tortuga";
import type { Turtle } from "./turtle";
import type { World } from "./world";

/** Anything placed in a map as an object. On its own it is scenery: extend it to make it do more. */
export class Thing {
  readonly box: Rect;
  gone = false;

  protected readonly animation: AnimationPlayer;
  protected flipped = false;

  constructor(
    protected readonly world: World,
    protected readonly place: MapObject,
  ) {
    this.animation = new AnimationPlayer(world.game.assets.sprite(place.type));
    const { width, height } = this.animation.frame;
    this.box = new Rect(place.x, place.y, width, height);
  }

  get type() {
    return this.place.type;
  }

  update() {
    this.animation.update();
  }

  /** Runs in each tick that the turtle overlaps it. */
  touch(_turtle: Turtle) {}

  draw() {
    this.world.game.screen.draw(this.animation.frame, this.box.x, this.box.y, { flipX: this.flipped });
  }

  /** A number set on the object in the map editor, or on its type in assets/object-types.yaml. */
  protected property(name: string, usual: number) {
    return Number(this.place.properties[name] ?? usual);
  }

  /** Where to be on a trip that goes `across` and `down` so many tiles and back, every `seconds`. */
  protected patrol(): Point {
    const { place, world } = this;
    const trips = world.ticks / 60 / this.property("seconds", 4);
    const reach = (world.map.tileSize * (1 - Math.cos(trips * 2 * Math.PI))) / 2;

    return {
      x: place.x + this.property("across", 0) * reach,
      y: place.y + this.property("down", 0) * reach,
    };
  }
}
