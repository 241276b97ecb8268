import { iris, Menu, type Scene, type Scenes, TextField } from "tortuga/kit";
import type { App } from "./app";
import { INK, SNOW } from "./colors";
import { Landscape } from "./landscape";
import { optionsScene } from "./options";
import { newProgress, type Progress } from "./progress";
import { roomScene } from "./room";

/** The room that Play from here chose in the map editor, if it chose one. The prologue is left out. */
export function chosenRoomScene(app: App) {
  const start = app.game.startPlace;
  if (!start) return undefined;

  const progress = newProgress(app.label("usual-name"), app.tuning);
  progress.done.add("set out");
  return roomScene(app, { ...progress, room: start.map, cell: { column: start.column, row: start.row } });
}

export function titleScene(app: App) {
  return (scenes: Scenes): Scene => {
    const { game } = app;
    const landscape = new Landscape(game, false);
    const saved = game.storage.get<Progress>("progress");
    app.playMusic("lullaby");

    function play(progress: Progress) {
      scenes.go(roomScene(app, progress), iris({ seconds: 1, color: INK }));
    }

    const menu = new Menu(game, () => ({
      skin: app.skin,
      y: 122,
      width: 88,
      items: [
        ...(saved ? [{ label: app.label("continue"), onSelect: () => play(saved) }] : []),
        { label: app.label("new-game"), onSelect: () => scenes.push(nameScene(app, play)) },
        { label: app.label("options"), onSelect: () => scenes.push(optionsScene(app)) },
      ],
    }));

    return {
      update() {
        landscape.update();
        menu.update();
      },

      draw(isCovered) {
        landscape.draw();
        if (isCovered) return;

        landscape.stand("logo", "idle", 128, 62);
        game.screen.print(app.label("subtitle"), 128, 64, SNOW, { align: "center", outline: INK });
        menu.draw();
      },
    };
  };
}

/** Asks for a name, which can be typed, or picked letter by letter with a gamepad. */
function nameScene(app: App, play: (progress: Progress) => void) {
  return (scenes: Scenes): Scene => {
    const field = new TextField(app.game, {
      letters: app.label("letters"),
      skin: app.skin,
      title: app.label("ask-name"),
      maxLength: 10,
      allowEmpty: true,
      doneLabel: app.label("begin"),
      onSubmit: (name) => play(newProgress(name || app.label("usual-name"), app.tuning)),
      onBack: () => scenes.pop(),
    });
    return { isOverlay: true, update: () => field.update(), draw: () => field.draw() };
  };
}
