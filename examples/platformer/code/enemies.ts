import { Vec } from "tortuga";
import { POINTS } from "./progress";
import { Thing } from "./thing";
import type { Turtle } from "./turtle";

/** Hurts the turtle, unless the turtle lands on it. Its sprite has a `squashed` animation. */
abstract class Enemy extends Thing {
  private squashed = false;

  protected abstract move(): void;

  override update() {
    super.update();
    if (this.squashed) this.gone = this.animation.finished;
    else this.move();
  }

  override touch(turtle: Turtle) {
    // Only the middle of the picture counts, so that a near miss is a miss.
    const { x, y } = this.box.center;
    const near = Math.abs(turtle.box.center.x - x) < 13 && Math.abs(turtle.box.center.y - y) < 11;
    if (this.squashed || !near) return;

    if (turtle.velocity.y > 0 && turtle.box.center.y < y) this.squash(turtle);
    else turtle.hurt();
  }

  private squash(turtle: Turtle) {
    const { world } = this;
    this.squashed = true;
    this.animation.play("squashed");
    turtle.leap();

    world.progress.score += POINTS.enemy;
    world.play("stomp");
    world.burst("stars", this.box.center);
    world.camera.shake(2, 0.2);
  }
}

/** Walks to and fro at its `speed`, and turns at walls, spikes and ledges. */
export class Crab extends Enemy {
  private speed = -this.property("speed", 0.4);

  protected move() {
    const hit = this.world.map.moveAndSlide(this.box, new Vec(this.speed, 2));
    if (hit.left || hit.right || (hit.bottom && !this.safeAhead())) this.speed = -this.speed;
    this.flipped = this.speed > 0;
  }

  private safeAhead() {
    const { map } = this.world;
    const column = (this.speed > 0 ? this.box.right : this.box.left) / map.tileSize;
    const row = (this.box.bottom + 1) / map.tileSize;
    const floor = map.hasFlag(column, row, "solid") || map.hasFlag(column, row, "one-way");
    return floor && !map.hasFlag(column, row - 1, "hurts");
  }
}

/** A gull or a bat. Give it `across`, `down` and `seconds` in the map. */
export class Flyer extends Enemy {
  protected move() {
    const { x, y } = this.patrol();
    this.flipped = x > this.box.x;
    this.box.x = x;
    this.box.y = y;
  }
}

/** Leaps from the sea up to where it is placed, every `seconds`, after a `delay`. */
export class Fish extends Enemy {
  protected move() {
    const { box, place, world } = this;
    const wasUnder = box.y > world.seaLevel;

    // A parabola, whose top comes half way through each leap.
    const seconds = this.property("seconds", 3);
    const fromTop = ((world.ticks / 60 + seconds - this.property("delay", 0)) % seconds) - seconds / 2;
    box.y = place.y + 200 * fromTop * fromTop;
    this.animation.play(fromTop < 0 ? "rise" : "dive");

    const isUnder = box.y > world.seaLevel;
    if (isUnder !== wasUnder && world.isInView(box)) {
      world.burst("spray", { x: box.center.x, y: world.seaLevel });
    }
  }
}
