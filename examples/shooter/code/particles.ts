import { type Point, Random, type Surface, Vec } from "tortuga";
import { PALE, WHITE } from "./colors";

/** How much of its speed a spark keeps in each tick. */
const DRAG = 0.95;

interface Particle {
  shape: "spark" | "puff" | "ring";
  place: Point;
  velocity: Point;
  size: number;
  hue: number;
  age: number;
  /** In ticks. */
  life: number;
}

/** Sparks, puffs of fire and shock waves. They are only for show, and hurt nothing. */
export class Particles {
  // A sequence of their own, so that adding a spark never changes how a battle goes.
  private readonly random = new Random(1);
  private all: Particle[] = [];

  /** One spark, which strays a little from the velocity given. */
  spark(place: Point, velocity: Point, hue: number, life = 20) {
    const stray = Vec.fromAngle(this.anyAngle(), 0.25);
    this.add("spark", place, stray.add(velocity), this.random.pick([1, 1, 2]), hue, life);
  }

  /** Sparks in every direction. */
  burst(place: Point, hues: number[], count: number, speed: number) {
    const { random } = this;

    for (let made = 0; made < count; made++) {
      const velocity = Vec.fromAngle(this.anyAngle(), speed * random.range(0.25, 1));
      this.spark(place, velocity, random.pick(hues), 14 + speed * random.range(3, 12));
    }
  }

  ring(place: Point, hue: number, radius: number) {
    this.add("ring", place, new Vec(), radius, hue, 14 + radius / 5);
  }

  /** All three shapes at once, for something of this radius. */
  explode(place: Point, hues: number[], radius: number) {
    const { random } = this;

    for (let made = 0; made < 7; made++) {
      const velocity = Vec.fromAngle(this.anyAngle(), random.range(0.3, radius / 6));
      this.add("puff", place, velocity, radius * random.range(0.4, 0.8), random.pick(hues), 20);
    }
    this.ring(place, random.pick(hues), radius * 3);
    this.burst(place, hues, radius * 7, 2.2 + radius / 5);
  }

  update() {
    for (const particle of this.all) {
      const { place, velocity } = particle;
      place.x += velocity.x;
      place.y += velocity.y;
      velocity.x *= DRAG;
      velocity.y *= DRAG;
      particle.age++;
    }
    this.all = this.all.filter(({ age, life }) => age < life);
  }

  draw(screen: Surface) {
    for (const { shape, place, velocity, size, hue, age, life } of this.all) {
      const { x, y } = place;
      const left = 1 - age / life;

      // It starts white hot, and cools through the four shades of its hue.
      const color = age < 3 ? WHITE : hue + Math.round(Math.sqrt(left) * PALE * 0.9);

      if (shape === "puff") {
        screen.fillCircle(x, y, size * left, color);
      } else if (shape === "ring") {
        screen.circle(x, y, size * (1 - left * left), color);
      } else {
        screen.line(x, y, x - velocity.x * 2, y - velocity.y * 2, color);
        if (size > 1 && left > 0.3) screen.fillRect(x, y, size, size, color);
      }
    }
  }

  private add(shape: Particle["shape"], at: Point, velocity: Point, size: number, hue: number, life: number) {
    this.all.push({ shape, place: Vec.from(at), velocity, size, hue, age: 0, life });
  }

  private anyAngle() {
    return this.random.range(0, 2 * Math.PI);
  }
}
