import type { Battle } from "./battle";
import { RAINBOW } from "./colors";
import { Enemy, type EnemyKind } from "./enemy";
import { dart, lancer } from "./enemy-kinds";

const DOWN = Math.PI / 2;

/** Each attack is a pause, in which the eye flashes, and then the shooting. */
const WARNING_TICKS = 70;
const ATTACK_TICKS = 300;

/** Called in each tick of the attack, from 0. */
type Attack = (boss: Enemy, tick: number, angry: boolean, battle: Battle) => void;

const fans: Attack = (boss, tick, angry) => {
  if (tick % (angry ? 36 : 48) === 0) boss.fire(boss.aim, 1.6, angry ? 7 : 5, 0.28);
};

const spiral: Attack = (boss, tick, angry) => {
  if (tick % 10 === 0) boss.fireRing(tick * (angry ? -0.027 : 0.027), 1.25, angry ? 6 : 4);
};

const escorts: Attack = (boss, tick, angry, battle) => {
  if (tick % 60 === 0) boss.fire(DOWN, 1.2, 8, 0.36);
  if (tick % (angry ? 75 : 25) !== 0) return;

  for (const x of [40, 280]) {
    const escort = new Enemy(battle, angry ? lancer : dart, { x, y: -12 });
    // A ship that has lost its power gets a chance to win some back.
    if (tick === 0 && x === 40) escort.gift = "power";
    battle.enemies.push(escort);
  }
};

const rings: Attack = (boss, tick, angry) => {
  if (tick % 42 === 0) boss.fireRing(tick, 1.15, 20);
  if (angry && tick % 42 === 21) boss.fire(boss.aim, 2);
};

const ATTACKS = [fans, spiral, escorts, rings];

/** The boss. It goes through its attacks in turn, and grows angry at half health. */
export const prism: EnemyKind = {
  sprite: "prism",
  hues: RAINBOW,
  radius: 24,
  health: 900,
  points: 5000,
  firesPointBlank: true,
  act(boss, battle) {
    const { body, start, age } = boss;
    body.x = start.x + Math.sin(age / 110) * 84;
    body.y += (62 + Math.sin(age / 45) * 8 - body.y) * 0.02;

    const angry = boss.health < boss.fullHealth / 2;
    if (angry && age % 4 === 0)
      battle.stage.burst("firework", body, [RAINBOW[(age / 4) % RAINBOW.length]], { count: 3 });

    const turn = Math.floor(age / ATTACK_TICKS);
    const tick = (age % ATTACK_TICKS) - WARNING_TICKS;
    if (tick < 0) return boss.animation.play("warn");

    boss.animation.play(angry ? "angry" : "fly");
    ATTACKS[turn % ATTACKS.length](boss, tick, angry, battle);
  },
  onDeath({ body }, battle) {
    for (const enemy of battle.enemies) enemy.damage(enemy.fullHealth);
    battle.stage.burst("blast", body, RAINBOW);
    battle.stage.shake(7);
    battle.stage.play("boom");
    battle.end("won");
  },
};
