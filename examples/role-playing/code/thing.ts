// To add a person or a chest, place an object in a map, with a sprite's name as its type.
// Its properties say what it does:
//
//   says    a key under `lines` in assets/text, or the words themselves
//   gives   an item, once
//   needs   the item that opens it. Without that item, it `says` why not
//   script  a function in code/story.ts
//   light   how many pixels it lights around it
//   to      the room that a `door` leads to. You come out at that room's door back
//
// A `door` and the `spawn`, where a game starts, have no sprite.
// A `wisp` chases you.
import { AnimationPlayer, type Game, type MapObject, Rect, rgb, Vec } from "tortuga";

const SHADOW = rgb(34, 26, 84, 50);

/** Anything that stands in a room. */
export class Thing {
  readonly type: string;
  readonly box: Rect;
  readonly animation: AnimationPlayer;
  readonly properties: MapObject["properties"];
  /** Tells it from the others in its room, in a saved game. */
  readonly id: string;
  light: number;

  constructor(
    protected readonly game: Game,
    object: Pick<MapObject, "type" | "x" | "y" | "width" | "height" | "properties">,
  ) {
    this.type = object.type;
    this.properties = object.properties;
    this.id = `${object.type} ${object.x} ${object.y}`;
    this.light = Number(object.properties.light ?? 0);
    this.animation = new AnimationPlayer(game.assets.sprite(object.type));

    this.box = Rect.from(object);
    this.box.bottom = Math.ceil(this.box.bottom / game.tileSize) * game.tileSize;
  }

  /** The middle of the lowest tile that it covers. */
  get position() {
    return new Vec(this.box.center.x, this.box.bottom - this.game.tileSize / 2);
  }

  /** Shows its "open" animation, if its sprite has one. */
  open() {
    if (this.animation.sprite.animations.includes("open")) this.animation.play("open");
  }

  /** Only its lower half is in the way, so that you can walk behind it. An open gate is not. */
  blocks(point: Vec) {
    const { x, width, height, bottom } = this.box;
    const depth = Math.max(height / 2, this.game.tileSize);
    if (this.type === "gate" && this.animation.animation === "open") return false;
    return new Rect(x, bottom - depth, width, depth).contains(point);
  }

  draw() {
    const { screen } = this.game;
    const { center, bottom, width } = this.box;

    if (width <= 18) screen.fillEllipse(center.x, bottom - 2, 6, 2, SHADOW);
    screen.draw(this.animation.frame, center.x, bottom, { anchor: { x: 0.5, y: 1 } });
  }
}
