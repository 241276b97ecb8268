import { fade, type Scenes } from "tortuga/kit";
import type { App } from "./app";
import { CREAM, INK, SNOW } from "./colors";
import { Landscape } from "./landscape";
import type { Progress } from "./progress";
import { titleScene } from "./title";

export function endingScene(app: App, { name, done }: Progress) {
  return (scenes: Scenes) => {
    const { game } = app;
    const landscape = new Landscape(game, true);

    async function leaveOnPress() {
      await game.wait(2);
      await game.until(() => app.actions.justPressed("use") || game.input.mouse.justPressed("left"));
      scenes.go(titleScene(app), fade({ seconds: 1, color: INK }));
    }
    leaveOnPress();

    return {
      update: () => landscape.update(),

      draw() {
        const style = { align: "center", outline: INK } as const;
        landscape.draw();
        landscape.stand("gran", "idle", 86, 188);
        landscape.stand("dragon", done.has("gave the scarf") ? "scarf" : "warm", 136, 190);
        game.screen.print(app.label("the-end"), 128, 18, CREAM, { ...style, scale: 3 });
        game.screen.print(app.text("labels", "thanks", { name }), 128, 56, SNOW, style);
      },
    };
  };
}
