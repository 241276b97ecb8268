import type { MapObject } from "tortuga";
import { POINTS } from "./progress";
import { Thing } from "./thing";
import type { World } from "./world";

/** Coins climb a major chord as they are taken: these are its notes, as speeds. */
const CHORD = [1, 5 / 4, 3 / 2];

/** Spins until it is taken, and then sparkles away. */
export class Coin extends Thing {
  taken = false;

  constructor(world: World, place: MapObject) {
    super(world, place);

    // A head start that grows to the right makes a row of coins ripple.
    this.animation.update(place.x / 160);
  }

  override update() {
    super.update();
    if (this.taken) this.box.y -= 0.6;
    this.gone = this.animation.finished;
  }

  override touch() {
    if (this.taken) return;
    this.taken = true;
    this.animation.play("sparkle");

    const { world } = this;
    world.play("coin", CHORD[world.coinsTaken % CHORD.length]);
    world.burst("glitter", this.box.center);
    world.coinsTaken++;
    world.progress.score += POINTS.coin;
  }
}

/** An extra life. */
export class Heart extends Thing {
  override touch() {
    const { world } = this;
    this.gone = true;
    world.progress.lives++;
    world.play("heart");
    world.burst("hearts", this.box.center);
  }
}
