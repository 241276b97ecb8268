import type { AssetEntry } from "../../../../engine/base/game-data";
import { ALL_FRAMES } from "../../../../engine/console/assets/frame-numbers";
import type { Game } from "../../../../engine/console/game";

/** The console's own objects by names that mean the same in every build. */
export function sharedObjects(game: Game, assets: Iterable<AssetEntry>): Map<string, object> {
  const shared = new Map<string, object>([["game", game]]);
  const add = (name: string, value: unknown): void => {
    if (typeof value === "object" && value !== null) shared.set(name, value);
  };

  for (const entry of assets) {
    const name = JSON.stringify([entry.kind, entry.name]);
    add(name, game.assets[entry.kind](entry.name));
    if (entry.kind !== "sprite") continue;

    const sprite = game.assets.sprite(entry.name);
    for (const animation of [...sprite.animations, ALL_FRAMES]) {
      for (let index = 0; index < sprite.frameCount(animation); index++) {
        add(`${name} ${index} ${animation}`, sprite.frame(animation, index));
      }
    }
  }

  for (const [name, value] of Object.entries({ ...game, tiles: game.tiles, audio: game.audio }))
    add(`game.${name}`, value);
  for (const player of [1, 2, 3, 4]) add(`player ${player}`, game.input.player(player));
  add("keys", game.input.keys);
  add("mouse", game.input.mouse);
  add("camera", game.screen.camera);
  return shared;
}
