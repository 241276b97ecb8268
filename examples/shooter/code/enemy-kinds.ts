// To add an enemy, draw its sprite, describe it here, and send it in from waves.ts.
import { Vec } from "tortuga";
import { BLUE, GREEN, ORANGE, PINK, RED, VIOLET, YELLOW } from "./colors";
import { Enemy, type EnemyKind } from "./enemy";

const DOWN = Math.PI / 2;

/** Glides down to a height, stays there until an age in ticks, and then leaves the way it came. */
function visit({ body, age }: Enemy, height: number, until: number) {
  body.y += age < until ? (height - body.y) * 0.04 : -1;
}

/** Dives, and curves away across the screen. */
export const dart: EnemyKind = {
  sprite: "dart",
  hues: [RED, RED, ORANGE],
  radius: 7,
  health: 2,
  points: 50,
  act({ body, age, inward }) {
    const turn = Math.min(Math.max(age - 30, 0) * 0.014, 1.15);
    body.center = body.center.add(Vec.fromAngle(DOWN - turn * inward, 1.8));
  },
};

/** Flutters from side to side, and lets bullets fall. */
export const moth: EnemyKind = {
  sprite: "moth",
  hues: [ORANGE, ORANGE, YELLOW],
  radius: 8,
  health: 4,
  points: 80,
  act(enemy) {
    const { body, start, age, inward } = enemy;
    body.x = start.x + Math.sin(age / 28) * 44 * inward;
    body.y += 0.7;
    if (age % 80 === 45 && body.y < 160) enemy.fire(DOWN, 1.5);
  },
};

/** Takes up a post, and aims at the ship. */
export const gunner: EnemyKind = {
  sprite: "gunner",
  hues: [YELLOW, YELLOW, RED],
  radius: 10,
  health: 18,
  points: 200,
  act(enemy) {
    visit(enemy, 46, 560);
    enemy.body.x = enemy.start.x + Math.sin(enemy.age / 50) * 14 * enemy.inward;
    if (enemy.warnsEvery(80)) enemy.fire(enemy.aim, 1.5, 3, 0.32);
  },
};

/** Scatters from a jelly, and then sinks towards the ship. */
const spawn: EnemyKind = {
  sprite: "spawn",
  hues: [GREEN],
  radius: 5,
  health: 2,
  points: 30,
  act(enemy, { ship }) {
    const chase = Math.sign(ship.body.x - enemy.body.x) * 0.6;
    enemy.heading = enemy.heading.lerp({ x: chase, y: 1.3 }, 0.03);
    enemy.body.center = enemy.body.center.add(enemy.heading);
  },
};

/** Swims down in pulses, and splits in four when it is shot. */
export const jelly: EnemyKind = {
  sprite: "jelly",
  hues: [GREEN, GREEN, BLUE],
  radius: 10,
  health: 14,
  points: 150,
  act({ body, age }) {
    body.y += 0.55 + Math.sin(age / 6) * 0.45;
  },
  onDeath({ body }, battle) {
    for (const turn of [-1.4, -0.6, 0.6, 1.4]) {
      const child = new Enemy(battle, spawn, body);
      child.heading = Vec.fromAngle(turn - DOWN, 2);
      battle.enemies.push(child);
    }
  },
};

/** Drifts across, and throws out slow rings with gaps to slip through. */
export const spinner: EnemyKind = {
  sprite: "spinner",
  hues: [BLUE, BLUE, VIOLET],
  radius: 11,
  health: 36,
  points: 400,
  act(enemy) {
    visit(enemy, 72, 620);
    enemy.body.x += 0.15 * enemy.inward;
    if (enemy.warnsEvery(75)) enemy.fireRing(enemy.age, 1.1, 14);
  },
};

/** Stops, marks a line to the ship, and charges along it. */
export const lancer: EnemyKind = {
  sprite: "lancer",
  hues: [VIOLET, VIOLET, RED],
  radius: 7,
  health: 9,
  points: 250,
  act(enemy, { stage }) {
    const { body, age } = enemy;

    if (age < 50) {
      visit(enemy, 40, 50);
    } else if (age === 50) {
      enemy.heading = Vec.fromAngle(enemy.aim);
      enemy.animation.play("warn");
      stage.play("charge");
    } else if (age < 95) {
      for (let distance = 12 + (age % 8) * 5; distance < 260; distance += 40) {
        const place = body.center.add(enemy.heading.scale(distance));
        stage.burst("spark", place, [PINK], { velocity: enemy.heading.scale(120) });
      }
    } else {
      body.center = body.center.add(enemy.heading.scale(4.5));
      stage.burst("spark", body, [VIOLET], { count: 2 });
    }
  },
};
