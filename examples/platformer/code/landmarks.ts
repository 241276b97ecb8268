import { POINTS } from "./progress";
import { Thing } from "./thing";

/** A checkpoint. It lights as the turtle passes, at any height, so that it cannot be jumped over. */
export class Lantern extends Thing {
  private lit = false;

  override update() {
    super.update();

    const { world, box } = this;
    if (this.lit || world.turtle.state !== "playing" || world.turtle.box.right < box.left) return;

    this.lit = true;
    this.animation.play("lit");
    world.checkpoint = { x: box.x - 4, y: box.bottom - 18 };
    world.play("lantern");
    world.burst("glitter", { x: box.center.x, y: box.y + 8 }, { count: 14 });
  }
}

/** The end of a level. Like a lantern, it counts at any height, once the turtle is on its feet. */
export class Flag extends Thing {
  override update() {
    super.update();

    const { world, box } = this;
    const { turtle } = world;
    if (turtle.state !== "playing" || !turtle.onGround || turtle.box.right < box.left) return;

    turtle.cheer();
    world.progress.score += POINTS.flag + (world.hasEveryCoin ? POINTS.everyCoin : 0);
    world.burst("confetti", box);
  }
}
