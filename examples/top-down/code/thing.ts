import { AnimationPlayer, type Game, type MapObject, Rect } from "tortuga";
import { BEHAVIORS, type Behavior } from "./behaviors";

/** An object from the map. Its type names both its sprite and its behaviour. */
export class Thing {
  readonly box: Rect;
  readonly animation: AnimationPlayer;
  readonly behavior: Behavior;
  /** Its `text` property, which you can edit in the map. */
  readonly text: string;
  solid: boolean;
  gone = false;

  constructor(
    private readonly game: Game,
    object: MapObject,
  ) {
    this.box = Rect.from(object);
    this.animation = new AnimationPlayer(game.assets.sprite(object.type));
    this.behavior = BEHAVIORS[object.type] ?? {};
    this.text = String(object.properties.text ?? "");
    this.solid = this.behavior.solid ?? false;
  }

  /** The picture stands on the bottom of the box, and may be taller or wider. */
  draw() {
    const { frame } = this.animation;
    this.game.screen.draw(frame, this.box.center.x, this.box.bottom, { anchor: { x: 0.5, y: 1 } });
  }
}
