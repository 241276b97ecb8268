import type { MapCell } from "./assets/tile-map";
import type { Game } from "./game";

/** The cell that was chosen with Play from here. */
export interface StartPlace extends MapCell {
  /** The map's name in the wad. */
  readonly map: string;
}

/** @internal A start as a run keeps it. */
export type StartCell = Pick<StartPlace, "map" | "column" | "row">;

/** @internal Call it before the cart's setup. It gives false if there is no such map. A cell outside the map is brought in. */
export function chooseStart(game: Game, start: StartCell): boolean {
  const map = game.assets.ofKind("map").get(start.map);
  if (!map) return false;

  const column = Math.max(0, Math.min(start.column, map.width - 1));
  const row = Math.max(0, Math.min(start.row, map.height - 1));
  const centre = map.pointAt(column + 0.5, row + 0.5);
  const [x, y] = [centre.x - map.tileWidth / 2, centre.y - map.tileHeight / 2];
  game.chosenStart = { map: start.map, column, row, x, y };
  return true;
}
