import { AnimationPlayer, Circle, type Point, Vec } from "tortuga";
import type { Battle } from "./battle";
import { FLASH } from "./colors";
import { isOffScreen, Missile } from "./missile";
import type { Gift } from "./pickup";

/** Enemies hold fire when the ship is nearer than this, in pixels: there would be no time to dodge. */
const FAIR_DISTANCE = 44;
const WARNING_TICKS = 30;

/** What all enemies of one kind share. */
export interface EnemyKind {
  sprite: string;
  /** The colours that it bursts into. */
  hues: number[];
  radius: number;
  health: number;
  points: number;
  /** Whether it fires however near the ship is, so that hugging it is no refuge. */
  firesPointBlank?: boolean;
  /** Moves and fires, once a tick. */
  act(enemy: Enemy, battle: Battle): void;
  onDeath?(enemy: Enemy, battle: Battle): void;
}

export class Enemy {
  readonly body: Circle;
  readonly start: Vec;
  readonly animation: AnimationPlayer;
  /** 1 if the middle of the screen was to its right when it came, and -1 if to its left. */
  readonly inward: number;
  /** Where it has chosen to go, for the kinds that choose. */
  heading = new Vec();
  /** What it leaves behind when it is shot down. */
  gift?: Gift;
  /** In ticks. */
  age = 0;
  gone = false;

  private damageTaken = 0;
  private flashTicks = 0;

  constructor(
    private readonly battle: Battle,
    readonly kind: EnemyKind,
    place: Point,
  ) {
    const { game } = battle;
    this.body = new Circle(place.x, place.y, kind.radius);
    this.start = Vec.from(place);
    this.inward = place.x < game.screen.width / 2 ? 1 : -1;
    this.animation = new AnimationPlayer(game.assets.sprite(kind.sprite));
  }

  get fullHealth() {
    return this.kind.health * this.battle.tuning.enemyHealth;
  }

  get health() {
    return this.fullHealth - this.damageTaken;
  }

  /** The angle from it to the ship. */
  get aim() {
    return this.battle.ship.body.center.subtract(this.body).angle;
  }

  /** True once in every so many ticks. Its sprite flashes a warning just before. */
  warnsEvery(ticks: number) {
    const left = ticks - 1 - (this.age % ticks);
    this.animation.play(left < WARNING_TICKS ? "warn" : "fly");
    return left === 0;
  }

  /** Fires a fan of bullets about an angle, `gap` radians apart. */
  fire(angle: number, speed: number, count = 1, gap = 0) {
    const { bullets, ship, stage, tuning } = this.battle;
    const tooNear = !this.kind.firesPointBlank && this.body.center.distanceTo(ship.body) < FAIR_DISTANCE;
    if (tooNear || this.body.y < 0) return;

    for (let index = 0; index < count; index++) {
      const turn = (index - (count - 1) / 2) * gap;
      bullets.push(new Missile(this.body, 2.5, angle + turn, speed * tuning.bulletSpeed));
    }
    stage.play("fire");
  }

  /** Fires bullets evenly all round, starting from an angle. */
  fireRing(angle: number, speed: number, count: number) {
    this.fire(angle, speed, count, (2 * Math.PI) / count);
  }

  damage(amount: number) {
    if (this.gone) return;

    this.damageTaken += amount;
    // A rest between flashes keeps an enemy under steady fire from staying white.
    if (this.flashTicks < -12) this.flashTicks = 3;
    if (this.health <= 0) this.die();
  }

  update() {
    this.kind.act(this, this.battle);
    this.animation.update();
    this.flashTicks--;
    this.age++;
    this.gone ||= this.age > 60 && isOffScreen(this.body, this.battle.game.screen);
  }

  draw() {
    this.battle.stage.drawAt(
      this.animation.frame,
      this.body,
      this.flashTicks > 0 ? { swap: FLASH } : undefined,
    );
  }

  private die() {
    const { battle, kind, body } = this;
    this.gone = true;
    battle.score.addKill(kind.points);
    if (this.gift) battle.drop(this.gift, body);
    kind.onDeath?.(this, battle);

    battle.stage.burst("explosion", body, kind.hues, { scale: kind.radius / 8 });
    battle.stage.shake(kind.radius > 9 ? 2 : 0.8);
    battle.stage.play("pop");
  }
}
