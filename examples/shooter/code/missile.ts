import { Circle, type Point, type Surface, Vec } from "tortuga";

/** How far off the screen things may go before they are forgotten, in pixels. */
const MARGIN = 24;

/** Something that flies in a straight line: the ship's shot, or an enemy's bullet. */
export class Missile {
  readonly body: Circle;
  readonly velocity: Vec;
  spent = false;

  constructor(from: Point, radius: number, angle: number, speed: number) {
    this.body = new Circle(from.x, from.y, radius);
    this.velocity = Vec.fromAngle(angle, speed);
  }

  update(screen: Surface) {
    this.body.x += this.velocity.x;
    this.body.y += this.velocity.y;
    this.spent ||= isOffScreen(this.body, screen, this.body.radius);
  }
}

export function isOffScreen({ x, y }: Point, screen: Surface, margin = MARGIN) {
  return x < -margin || y < -margin || x > screen.width + margin || y > screen.height + margin;
}
