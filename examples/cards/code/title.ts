import { Menu, type Scene } from "tortuga/kit";
import type { App } from "./app";
import { drawBeach } from "./beach";
import { Card, SUITS } from "./card";
import { GOLD, INK } from "./colors";
import { helpScene, levelsScene, optionsScene } from "./menus";

export function titleScene(app: App): Scene {
  const { game, skin } = app;
  const cards = SUITS.map((suit, index) => new Card(game, suit, 7 + index, { x: 146, y: -40 }));
  const styles = { wave: (index: number) => ({ y: 2 * Math.sin(game.time * 3 + index * 0.7) }) };

  const menu = new Menu(game, {
    skin,
    y: 126,
    width: 100,
    items: [
      { label: "Play", onSelect: () => app.scenes.push(() => levelsScene(app)) },
      { label: "How to play", onSelect: () => app.scenes.push(() => helpScene(app)) },
      { label: "Options", onSelect: () => app.scenes.push(() => optionsScene(app)) },
    ],
  });

  async function spreadCards() {
    for (const [index, card] of cards.entries()) {
      card.slideTo({ x: 95 + index * 34, y: 64 }, true);
      await game.wait(0.08);
    }
  }

  // The title is silent, so that you can edit in peace.
  game.audio.bus("music").stop();
  spreadCards();

  return {
    update: () => menu.update(),

    draw(isCovered) {
      drawBeach(game, 150);
      for (const card of cards) card.show();
      game.screen.print("[wave]High Tide[/wave]", 160, 16, GOLD, {
        align: "center",
        scale: 3,
        outline: INK,
        styles,
      });
      if (!isCovered) menu.draw();
    },
  };
}
