import { ScreenButton } from "tortuga/kit";
import { bagScene } from "./bag";
import { GOLD, INK, SNOW } from "./colors";
import type { Room } from "./room";
import { middleOf } from "./walker";

/** What lies over the room: hearts, the room's name, a hint and the bag's button. */
export class Hud {
  private readonly button: ScreenButton;
  private readonly since: number;

  constructor(private readonly room: Room) {
    const { game, app } = room;
    this.since = game.time;
    this.button = new ScreenButton(game, {
      skin: app.skin,
      icon: game.assets.sprite("items").frame("bag"),
      x: game.screen.width - 25,
      y: 3,
      width: 22,
      height: 22,
      onSelect: () => this.openBag(),
    });
  }

  update() {
    this.button.update();
    if (this.room.app.actions.justPressed("menu")) this.openBag();
  }

  draw() {
    const { game, app, progress, hero, camera, isBusy } = this.room;
    const { screen } = game;
    if (isBusy) return;

    for (let heart = 0; heart < app.tuning.hearts; heart++) {
      screen.draw(
        game.assets.sprite("heart").frame(heart < progress.hearts ? "full" : "empty"),
        5 + heart * 10,
        6,
      );
    }
    if (game.time - this.since < 3) {
      screen.print(app.label(progress.room), screen.width / 2, 4, SNOW, { align: "center", outline: INK });
    }

    const { says, script, gives, needs } = this.room.thingAt(hero.ahead)?.properties ?? {};
    if (says || script || gives || needs) {
      const { x, y } = camera.toScreen(middleOf(game, hero.ahead));
      screen.print(app.actions.label("use"), x, y - 28, GOLD, { align: "center", outline: INK });
    }
    this.button.draw();
  }

  private openBag() {
    this.room.scenes.push(bagScene(this.room));
  }
}
