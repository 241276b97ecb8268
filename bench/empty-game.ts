import type { GameData, GameSettings } from "../engine/base/game-data";

/** A game with no assets, for a cart that makes its own. */
export function emptyGame(settings: Partial<GameSettings> = {}): GameData {
  return {
    settings: {
      title: "Benchmark",
      width: 320,
      height: 240,
      scale: 1,
      tileSize: 8,
      color: "indexed",
      ...settings,
    },
    assets: [],
  };
}
