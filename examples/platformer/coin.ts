import { AnimationPlayer, type Game, type MapObject, Rect } from "tortuga";

/** Spins until it is taken, and then sparkles away. */
export class Coin {
  readonly box: Rect;
  taken = false;

  private readonly animation: AnimationPlayer;

  constructor(
    private readonly game: Game,
    place: MapObject,
  ) {
    this.box = new Rect(place.x, place.y, 12, 12);
    this.animation = new AnimationPlayer(game.assets.sprite("coin"), "spin");

    // A head start that grows to the right makes a row of coins ripple.
    this.animation.update(place.x / 160);
  }

  take() {
    this.taken = true;
    this.animation.play("sparkle");
  }

  update() {
    this.animation.update();
    if (this.taken) this.box.y -= 0.6;
  }

  draw() {
    if (!this.animation.finished) this.game.screen.draw(this.animation.frame, this.box.x, this.box.y);
  }
}
