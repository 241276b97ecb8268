import { fade, Menu, type Scene, type Scenes } from "tortuga/kit";
import { INK, SNOW } from "./colors";
import { optionsScene } from "./options";
import { takeOut } from "./progress";
import type { Room } from "./room";
import { titleScene } from "./title";

/** The inventory, with saving and options under it. The room waits behind. */
export function bagScene(room: Room) {
  return (scenes: Scenes) => {
    const { game, app, progress } = room;
    const kinds = () => [...new Set(progress.bag)];
    let isSaved = false;

    function use(item: string) {
      if (item !== "bun" || progress.hearts >= app.tuning.hearts) return;

      takeOut(progress, item);
      progress.hearts = app.tuning.hearts;
      app.play("eat");
      isSaved = false;
    }

    function save() {
      game.storage.set("progress", { ...progress, cell: room.hero.cell });
      isSaved = true;
    }

    // The menu asks for its items in each tick, so they follow the bag and the language.
    const menu = new Menu(game, () => ({
      skin: app.skin,
      title: app.label("bag"),
      y: 16,
      width: 140,
      accept: app.actions.controls("use"),
      rows: 7,
      rowHeight: 16,
      align: "left",
      items: [
        ...kinds().map((item) => ({
          label: app.label(item),
          icon: game.assets.sprite("items").frame(item),
          detail: progress.bag.filter((other) => other === item).length,
          onSelect: () => use(item),
        })),
        { label: app.label(isSaved ? "saved" : "save"), onSelect: save },
        { label: app.label("options"), onSelect: () => scenes.push(optionsScene(app)) },
        { label: app.label("quit"), onSelect: () => scenes.go(titleScene(app), fade({ color: INK })) },
      ],
      onBack: () => scenes.pop(),
    }));

    const scene: Scene = {
      isOverlay: true,

      update() {
        menu.update();
        if (scenes.current === scene && app.actions.justPressed("menu")) scenes.pop();
      },

      draw(isCovered) {
        if (isCovered) return;

        const { screen } = game;
        const item = kinds()[menu.index];
        menu.draw();
        if (!item) return;

        screen.drawNinePatch(game.assets.sprite("panel").frame(), 4, 164, 248, 24);
        screen.print(app.text("about", item), 128, 170, SNOW, { align: "center" });
      },
    };
    return scene;
  };
}
