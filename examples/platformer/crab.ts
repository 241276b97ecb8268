import { AnimationPlayer, type Game, type MapObject, Rect, type TileMap, Vec } from "tortuga";

/** Walks to and fro. Give it a `speed` property in the map. */
export class Crab {
  readonly box: Rect;
  squashed = false;

  private readonly animation: AnimationPlayer;
  private speed: number;

  constructor(
    private readonly game: Game,
    private readonly level: TileMap,
    place: MapObject,
  ) {
    this.box = new Rect(place.x + 2, place.y + 6, 12, 10);
    this.speed = -Number(place.properties.speed ?? 0.4);
    this.animation = new AnimationPlayer(game.assets.sprite("crab"), "walk");
  }

  squash() {
    this.squashed = true;
    this.animation.play("squashed");
  }

  update() {
    this.animation.update();
    if (this.squashed) return;

    const hit = this.level.moveAndSlide(this.box, new Vec(this.speed, 2));
    if (hit.left || hit.right || (hit.bottom && this.atLedge())) this.speed = -this.speed;
  }

  draw() {
    if (this.animation.finished) return;

    const { frame } = this.animation;
    const x = this.box.center.x - frame.width / 2;
    this.game.screen.draw(frame, x, this.box.bottom - frame.height, { flipX: this.speed > 0 });
  }

  private atLedge() {
    const { box, level } = this;
    const column = (this.speed > 0 ? box.right : box.left) / level.tileSize;
    const row = (box.bottom + 1) / level.tileSize;
    return !level.hasFlag(column, row, "solid") && !level.hasFlag(column, row, "one-way");
  }
}
