import type { Game, Point } from "tortuga";
import { BLUE, RAINBOW } from "./colors";
import { Director } from "./director";
import type { Enemy } from "./enemy";
import type { Missile } from "./missile";
import { type Gift, Pickup } from "./pickup";
import { Score } from "./score";
import { Ship } from "./ship";
import type { Stage } from "./stage";
import type { Tuning } from "./tuning";

/** Time to watch the last explosion before the ending covers it. */
const ENDING_DELAY_TICKS = 100;
/** Shots pass through an enemy until it is this many pixels down, so that it is seen before it dies. */
const ENTRY_HEIGHT = 20;
export const POINTS_FOR_A_LIFE = 2000;

/** One go at the game: everything in it, and the rules between them. */
export class Battle {
  readonly ship: Ship;
  readonly score: Score;
  readonly director: Director;
  enemies: Enemy[] = [];
  /** The ship's. */
  shots: Missile[] = [];
  /** The enemies'. */
  bullets: Missile[] = [];
  pickups: Pickup[] = [];
  outcome?: "won" | "lost";
  ticks = 0;

  private ticksSinceEnd = 0;

  constructor(
    readonly game: Game,
    readonly stage: Stage,
    readonly tuning: Tuning,
  ) {
    this.ship = new Ship(this);
    this.score = new Score(tuning);
    this.director = new Director(this);
  }

  get showsEnding() {
    return this.ticksSinceEnd >= ENDING_DELAY_TICKS;
  }

  update() {
    this.ticks++;
    if (this.ship.lives > 0) this.ship.update();
    for (const thing of [...this.enemies, ...this.pickups]) thing.update();
    for (const missile of [...this.shots, ...this.bullets]) missile.update(this.game.screen);

    if (!this.outcome) this.hitEnemies();
    if (!this.outcome) this.hitShip();

    this.enemies = this.enemies.filter(({ gone }) => !gone);
    this.pickups = this.pickups.filter(({ gone }) => !gone);
    this.shots = this.shots.filter(({ spent }) => !spent);
    this.bullets = this.bullets.filter(({ spent }) => !spent);

    if (this.outcome) this.playEnding();
    else this.director.update();
  }

  draw() {
    const { stage, game } = this;
    const shot = game.assets.sprite("shot").frame();
    const bullet = game.assets.sprite("bullet").frame("glow", this.ticks / 6);

    for (const { body } of this.shots) stage.drawAt(shot, body);
    for (const thing of [...this.enemies, ...this.pickups]) thing.draw();
    if (this.ship.lives > 0) this.ship.draw();

    // Bullets go on top, so that nothing ever hides one.
    for (const { body } of this.bullets) stage.drawAt(bullet, body);
  }

  drop(gift: Gift, place: Point) {
    this.pickups.push(new Pickup(this, gift, place));
  }

  clearBullets() {
    for (const { body } of this.bullets) this.stage.burst("hit", body, RAINBOW);
    this.bullets = [];
  }

  /** The ship's bomb: it wipes out every bullet, and hurts every enemy. */
  nova() {
    const { stage, ship } = this;
    this.clearBullets();
    for (const enemy of [...this.enemies]) enemy.damage(this.tuning.novaDamage);

    for (const [index, hue] of RAINBOW.entries())
      stage.burst("shock", ship.body, [hue], { scale: 1 - index / 10 });
    stage.burst("blast", ship.body, RAINBOW);
    stage.shake(4);
    stage.play("nova");
  }

  end(outcome: "won" | "lost") {
    this.outcome = outcome;
    this.clearBullets();
    this.score.add(this.ship.lives * POINTS_FOR_A_LIFE);
    this.stage.stopMusic();
  }

  private hitEnemies() {
    for (const shot of this.shots) {
      const enemy = this.enemies.find(
        ({ body, gone }) => !gone && body.y > ENTRY_HEIGHT && body.overlaps(shot.body),
      );
      if (!enemy) continue;

      shot.spent = true;
      enemy.damage(1);
      this.stage.burst("hit", shot.body, [BLUE, ...enemy.kind.hues]);
      this.stage.play("hit");
    }
  }

  private hitShip() {
    const { ship } = this;
    const dangers = [...this.bullets, ...this.enemies.filter(({ gone }) => !gone)];

    if (dangers.some(({ body }) => body.overlaps(ship.body))) ship.hurt();
    if (ship.lives === 0) this.end("lost");
  }

  private playEnding() {
    const { stage, game, outcome } = this;
    this.ticksSinceEnd++;

    if (this.ticksSinceEnd === ENDING_DELAY_TICKS) {
      this.score.save(game.storage);
      stage.playMusic(outcome === "won" ? "victory" : "defeat", { loop: false });
    }

    if (outcome === "won" && this.ticksSinceEnd % 10 === 0) {
      const place = {
        x: game.random.range(0, game.screen.width),
        y: game.random.range(0, game.screen.height),
      };
      stage.sky.hue = RAINBOW[Math.floor(this.ticksSinceEnd / 90) % RAINBOW.length];
      stage.burst("firework", place, [game.random.pick(RAINBOW)]);
    }
  }
}
