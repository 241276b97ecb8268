import { clamp } from "tortuga";
import type { Battle } from "./battle";
import { RAINBOW } from "./colors";
import { Enemy } from "./enemy";
import { WAVES } from "./waves";

/** The calm before each wave, while its name shows. */
const BANNER_TICKS = 150;

/** Sends in the waves, one after another. */
export class Director {
  /** The place in WAVES, which is also how many colours have been won back. */
  index = 0;
  /** Into this wave. Below 0 it has not begun. */
  ticks = 0;

  private waiting: { tick: number; enemy: Enemy }[] = [];

  constructor(private readonly battle: Battle) {
    this.begin(clamp(battle.tuning.firstWave, 1, WAVES.length) - 1);
  }

  get wave() {
    return WAVES[this.index];
  }

  get isLastWave() {
    return this.index === WAVES.length - 1;
  }

  update() {
    const { enemies, stage } = this.battle;
    this.ticks++;
    stage.sky.warp = this.ticks < -40 ? 9 : 1;
    if (this.ticks === 0 && this.isLastWave) stage.playMusic("boss");

    for (const { tick, enemy } of this.waiting) {
      if (tick <= this.ticks) enemies.push(enemy);
    }
    this.waiting = this.waiting.filter(({ tick }) => tick > this.ticks);

    if (this.waiting.length === 0 && enemies.length === 0) this.finish();
  }

  private begin(index: number) {
    const { battle } = this;
    this.index = index;
    this.ticks = -BANNER_TICKS;
    battle.stage.sky.hue = this.wave.hue;

    for (const { at, kind, columns, every = 0, gift } of this.wave.squads) {
      columns.forEach((x, place) => {
        const enemy = new Enemy(battle, kind, { x, y: -kind.radius * 1.5 });
        if (place === columns.length - 1) enemy.gift = gift;
        this.waiting.push({ tick: (at + place * every) * 60, enemy });
      });
    }

    if (this.isLastWave) {
      battle.stage.stopMusic();
      battle.stage.play("alarm");
    } else {
      battle.stage.playMusic("battle");
    }
  }

  private finish() {
    const { battle } = this;
    if (this.isLastWave) return battle.end("won");

    battle.clearBullets();
    battle.stage.burst("firework", battle.ship.body, RAINBOW.slice(0, this.index + 1), {
      count: 140 / (this.index + 1),
      scale: 1.4,
    });
    battle.stage.play("clear");
    this.begin(this.index + 1);
  }
}
