import { type Point, Vec } from "tortuga";
import type { Battle } from "./battle";
import { BLUE, GREEN, ORANGE, VIOLET } from "./colors";
import { isOffScreen } from "./missile";
import type { Ship } from "./ship";

/** Within so many pixels of the ship, a pickup is drawn to it, and is taken. */
const PULL_DISTANCE = 48;
const TAKE_DISTANCE = 12;

/** Each is an animation of the same name in assets/pickup.spr. */
export const GIFTS = {
  power: { label: "Power", hue: ORANGE, give: (ship: Ship) => ship.powerUp() },
  shield: { label: "Shield", hue: BLUE, give: (ship: Ship) => (ship.shielded = true) },
  nova: { label: "Nova", hue: VIOLET, give: (ship: Ship) => ship.novas++ },
  life: { label: "Life", hue: GREEN, give: (ship: Ship) => ship.lives++ },
};

export type Gift = keyof typeof GIFTS;

/** A gift that drifts down the screen. */
export class Pickup {
  place: Vec;
  gone = false;

  constructor(
    private readonly battle: Battle,
    private readonly gift: Gift,
    place: Point,
  ) {
    this.place = Vec.from(place);
  }

  update() {
    const { game, ship, stage, ticks } = this.battle;
    const distance = ship.lives > 0 ? this.place.distanceTo(ship.body) : Number.POSITIVE_INFINITY;

    this.place.y += 0.6;
    if (distance < PULL_DISTANCE) this.place = this.place.lerp(ship.body, 0.1);
    if (ticks % 3 === 0) stage.burst("hit", this.place, [GIFTS[this.gift].hue]);

    if (distance < TAKE_DISTANCE) this.take();
    this.gone ||= isOffScreen(this.place, game.screen);
  }

  draw() {
    const { game, stage, ticks } = this.battle;
    stage.drawAt(game.assets.sprite("pickup").frame(this.gift, ticks / 12), this.place);
  }

  private take() {
    const { ship, stage, score } = this.battle;
    const { give, hue } = GIFTS[this.gift];

    this.gone = true;
    give(ship);
    score.add(100);
    stage.burst("pickup", ship.body, [hue]);
    stage.play("pickup");
  }
}
