import type { Game } from "tortuga";
import type { Skin } from "tortuga/kit";
import { GOLD, ICE, INK, SLATE, SNOW, WOOD } from "./colors";

/** How every menu and dialogue box looks and sounds. */
export function makeSkin(game: Game): Skin {
  const { assets } = game;

  return {
    panel: assets.sprite("panel"),
    button: assets.sprite("panel"),
    padding: 8,
    colors: { panel: INK, border: WOOD, text: SNOW, dim: SLATE, highlight: GOLD, highlightText: INK },
    sounds: {
      move: assets.sound("move"),
      back: assets.sound("move"),
      select: assets.sound("choose"),
      type: assets.sound("letter"),
    },
    // The tags in assets/text, such as [gold]key[/gold].
    styles: {
      gold: { color: GOLD },
      ice: { color: ICE },
      wave: (index) => ({ y: Math.sin(game.time * 8 + index) * 1.5 }),
      shake: (index) => ({ y: Math.sin(game.tick * 2 + index * 5) }),
    },
  };
}
