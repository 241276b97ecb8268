import { AnimationPlayer, Circle, clamp } from "tortuga";
import type { Battle } from "./battle";
import { BLUE, BRIGHT, PALE, RAINBOW, WHITE } from "./colors";
import { Missile } from "./missile";

const UP = -Math.PI / 2;

/** The guns at each level of power: how far to the side each is, and how far it is turned. */
const GUNS = [
  [
    { x: -3, turn: 0 },
    { x: 3, turn: 0 },
  ],
  [
    { x: -6, turn: -0.06 },
    { x: 0, turn: 0 },
    { x: 6, turn: 0.06 },
  ],
  [
    { x: -8, turn: -0.14 },
    { x: -3, turn: 0 },
    { x: 3, turn: 0 },
    { x: 8, turn: 0.14 },
  ],
  [
    { x: -9, turn: -0.22 },
    { x: -5, turn: -0.06 },
    { x: 0, turn: 0 },
    { x: 5, turn: 0.06 },
    { x: 9, turn: 0.22 },
  ],
];

/** The player. */
export class Ship {
  readonly body: Circle;
  lives: number;
  novas: number;
  shielded = false;

  private readonly animation: AnimationPlayer;
  private power = 0;
  private reloadTicks = 0;
  private safeTicks = 0;

  constructor(private readonly battle: Battle) {
    const { game, tuning } = battle;
    this.body = new Circle(game.screen.width / 2, game.screen.height - 40, tuning.shipRadius);
    this.animation = new AnimationPlayer(game.assets.sprite("ship"));
    this.lives = tuning.lives;
    this.novas = tuning.novas;
  }

  powerUp() {
    this.power = Math.min(this.power + 1, GUNS.length - 1);
  }

  /** Takes a hit: the shield goes first, then a life and a level of power. */
  hurt() {
    if (this.safeTicks > 0) return;

    const { stage, tuning, score } = this.battle;
    this.safeTicks = tuning.safeTicks;
    stage.play("hurt");

    if (this.shielded) {
      this.shielded = false;
      stage.burst("explosion", this.body, [BLUE]);
      stage.shake(2);
      return;
    }

    this.lives--;
    this.power = Math.max(this.power - 1, 0);
    score.breakStreak();
    this.battle.clearBullets();
    stage.burst("explosion", this.body, RAINBOW, { count: 24, scale: 1.8 });
    stage.play("boom");
    stage.shake(5);
  }

  update() {
    const { input } = this.battle.game;
    this.body.radius = this.battle.tuning.shipRadius;
    this.safeTicks--;
    this.reloadTicks--;
    this.fly();

    if (this.battle.outcome) return;
    if (input.pressed("primary") && this.reloadTicks <= 0) this.shoot();
    if (input.justPressed("secondary") && this.novas > 0) {
      this.novas--;
      this.battle.nova();
    }
  }

  draw() {
    const { game, stage, ticks } = this.battle;
    const { x, y } = this.body;

    // It blinks while it is safe, but the dot that can be hit always shows.
    const blinking = this.safeTicks > 0 && this.safeTicks % 12 >= 8;
    if (!blinking) stage.drawAt(this.animation.frame, { x, y: y + 3 });
    game.screen.fillCircle(x, y, 1, WHITE);

    if (this.shielded) {
      game.screen.circle(x, y + 2, 14, BLUE + BRIGHT);
      game.screen.arc(x, y + 2, 14, ticks / 8, ticks / 8 + 1.5, BLUE + PALE, { width: 2 });
    }
  }

  private fly() {
    const { game, stage, tuning, ticks } = this.battle;
    const { input, screen } = game;
    const { body } = this;

    const direction = input.direction();
    const step = direction.normalize().scale(tuning.shipSpeed);
    body.x = clamp(body.x + step.x, 10, screen.width - 10);
    body.y = clamp(body.y + step.y, 28, screen.height - 14);

    this.animation.play(["left", "level", "right"][direction.x + 1]);
    this.animation.update();

    const hue = RAINBOW[Math.floor(ticks / 5) % RAINBOW.length];
    for (const side of [-3, 3])
      stage.burst("spark", { x: body.x + side, y: body.y + 12 }, [hue], { velocity: { x: 0, y: 96 } });
  }

  private shoot() {
    const { shots, stage, tuning } = this.battle;
    this.reloadTicks = tuning.ticksBetweenShots;
    stage.play("shoot");

    for (const { x, turn } of GUNS[this.power]) {
      shots.push(new Missile({ x: this.body.x + x, y: this.body.y - 4 }, 3, UP + turn, tuning.shotSpeed));
    }
  }
}
