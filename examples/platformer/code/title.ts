import { AnimationPlayer } from "tortuga";
import type { Scene } from "tortuga/kit";
import { GOLD, WHITE } from "./colors";
import { type Controls, confirmed } from "./controls";
import { playScene } from "./play";
import { Progress } from "./progress";
import type { Stage } from "./stage";
import { printCentered, printPrompt } from "./text";
import { World } from "./world";

/** What the turtle does behind the title, over and over. */
const DEMO = [
  { ticks: 60, direction: 0, jump: false },
  { ticks: 20, direction: 1, jump: true },
  { ticks: 36, direction: 0, jump: false },
  { ticks: 10, direction: 1, jump: true },
  { ticks: 26, direction: 1, jump: false },
  { ticks: 80, direction: 0, jump: false },
  { ticks: 40, direction: 0, jump: true },
  { ticks: 50, direction: 0, jump: false },
  { ticks: 56, direction: -1, jump: true },
  { ticks: 70, direction: 0, jump: false },
].flatMap(({ ticks, direction, jump }) => Array<Controls>(ticks).fill({ direction, jump, drop: false }));

export function titleScene(stage: Stage): Scene {
  const { game, tuning } = stage;
  const world = new World(game, tuning, new Progress(tuning, 0));
  const logo = new AnimationPlayer(game.assets.sprite("logo"));
  let ticks = 0;

  // The tune plays only once and the demo is silent, so that you can edit in peace.
  stage.playMusic("theme", { loop: false });
  world.muted = true;

  // The camera is held level, so that the words stay on the ground.
  const { y, height } = world.camera.view;
  world.camera.options.bounds = { ...world.map.bounds, y, height };

  function rewindDemo() {
    world.turtle.startAt(world.checkpoint);
    world.respawn("coin");
  }

  return {
    update() {
      logo.update();
      world.update(DEMO[ticks++ % DEMO.length]);
      if (ticks % DEMO.length === 0) rewindDemo();

      if (confirmed(game)) {
        game.audio.play(game.assets.sound("select"));
        stage.goTo(() => playScene(stage, new Progress(tuning)));
      }
    },

    draw() {
      world.draw();
      game.screen.draw(logo.frame, (game.screen.width - logo.frame.width) / 2, 4);
      printPrompt(game, "Press Z to play", 139);
      printCentered(game, "← → run    Z jump    Enter pause", 152, WHITE);

      const best = game.storage.get("best", 0);
      if (best > 0) printCentered(game, `Best ${best}`, 167, GOLD);
    },
  };
}
