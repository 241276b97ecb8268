import { Thing } from "./thing";
import type { Turtle } from "./turtle";

const CRUMBLE_TICKS = 36;
const RETURN_TICKS = 170;

/** A moving platform. Give it `across`, `down` and `seconds` in the map. */
export class Raft extends Thing {
  override update() {
    const { box } = this;
    const { turtle } = this.world;

    // Whole pixels keep the rider from jittering against the raft.
    const to = this.patrol();
    const step = { x: Math.round(to.x) - box.x, y: Math.round(to.y) - box.y };
    box.x += step.x;
    box.y += step.y;
    if (turtle.platform === this) turtle.carry(step);
  }

  override touch(turtle: Turtle) {
    if (turtle.isLandingOn(this)) turtle.standOn(this);
  }
}

/** Gives way soon after it is stood on, and comes back a little later. */
export class Stone extends Thing {
  /** Ticks since it was stood on, or 0 while it is whole. */
  private wear = 0;

  override update() {
    super.update();
    if (this.wear === 0) return;

    this.wear = (this.wear + 1) % RETURN_TICKS;
    if (this.wear === 0) this.animation.play("whole");
    if (this.wear === CRUMBLE_TICKS) {
      this.animation.play("missing");
      this.world.play("crumble");
      this.world.burst("rubble", this.box.center);
    }
  }

  override touch(turtle: Turtle) {
    if (this.wear >= CRUMBLE_TICKS || !turtle.isLandingOn(this)) return;

    turtle.standOn(this);
    this.wear ||= 1;
    this.animation.play("cracking");
  }
}

/** A spring. */
export class Mushroom extends Thing {
  override touch(turtle: Turtle) {
    if (turtle.velocity.y <= 0) return;

    turtle.spring();
    this.animation.play("bounce");
    this.animation.restart();
    this.world.play("spring");
  }
}
