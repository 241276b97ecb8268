import { type Game, lerp, type Point, rgb, Surface } from "tortuga";
import type { Room } from "./room";

const WARM = rgb(255, 216, 160, 100);
const COLD = rgb(170, 240, 255, 76);
const MORNING = [255, 236, 232];
const UNSEEN = rgb(12, 10, 30);

/** The art is drawn in daylight colours. Night is a picture of the light, which multiplies them. */
export class Lighting {
  /** From 0 to 1. The last cutscene tweens it. */
  morning = 0;

  private readonly picture: Surface;

  constructor(private readonly game: Game) {
    this.picture = new Surface(game.screen.width, game.screen.height, "rgba");
  }

  /** Call it inside `camera.show`, after all that it should darken. */
  draw(room: Room) {
    const { screen } = this.game;
    const night = room.mood.light ?? [255, 255, 255];
    const [red, green, blue] = night.map((value, index) => lerp(value, MORNING[index], this.morning));
    this.picture.camera = screen.camera;
    this.picture.clear(rgb(red, green, blue));

    for (const { light, type, box } of room.everyone) {
      if (light > 0) this.glow(box.center, light, type === "wisp" || type === "crystal" ? COLD : WARM);
    }
    if (room.mood.dark) this.hideUnseen(room);

    screen.draw(this.picture, screen.camera.x, screen.camera.y, { blend: "multiply" });
  }

  private glow({ x, y }: Point, radius: number, color: number) {
    const flicker = Math.sin(this.game.time * 3 + radius);
    for (const part of [1, 0.76, 0.5]) this.picture.fillCircle(x, y, radius * part + flicker, color);
  }

  /** Covers each cell that the hero cannot see. One pixel a cell, drawn large and smooth, has soft edges. */
  private hideUnseen({ map, hero, app }: Room) {
    const view = map.fieldOfView(hero.cell, app.tuning.lanternRange);
    const cover = new Surface(map.width, map.height, "rgba");

    for (let row = 0; row < map.height; row++) {
      for (let column = 0; column < map.width; column++) {
        if (!view.has({ column, row })) cover.setPixel(column, row, UNSEEN);
      }
    }
    this.picture.draw(cover, 0, 0, { scale: map.tileSize, smooth: true });
  }
}
