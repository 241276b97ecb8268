import type { Game, Point } from "tortuga";

const GRAVITY = 0.04;
const DRAG = 0.96;

interface Particle extends Point {
  speedX: number;
  speedY: number;
  color: number;
  ticksLeft: number;
}

/** Dust, sparks, splashes and fireworks. They are only for show, and touch nothing. */
export class Particles {
  private all: Particle[] = [];

  constructor(private readonly game: Game) {}

  /** Throws specks every way from a point. Faster ones last longer. */
  burst({ x, y }: Point, color: number, count: number, speed = 1) {
    const { random } = this.game;
    for (let made = 0; made < count; made++) {
      const angle = random.range(0, 2 * Math.PI);
      const push = random.range(0.5, 1) * speed;
      const speedX = Math.cos(angle) * push;
      const speedY = Math.sin(angle) * push - 0.4;
      this.all.push({ x, y, speedX, speedY, color, ticksLeft: 10 + push * 20 });
    }
  }

  update() {
    for (const particle of this.all) {
      particle.speedX *= DRAG;
      particle.speedY = particle.speedY * DRAG + GRAVITY;
      particle.x += particle.speedX;
      particle.y += particle.speedY;
      particle.ticksLeft--;
    }
    this.all = this.all.filter((particle) => particle.ticksLeft > 0);
  }

  draw() {
    for (const { x, y, color, ticksLeft } of this.all) {
      const size = ticksLeft > 10 ? 2 : 1;
      this.game.screen.fillRect(x, y, size, size, color);
    }
  }
}
