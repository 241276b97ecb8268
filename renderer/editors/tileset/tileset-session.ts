import type { SheetTerrain, SheetTile, TilesetData } from "../../../engine/base/tileset-data";
import { settingsOfId } from "../../../engine/console/assets/sheet-tiles";
import type { TilesetDocument } from "../../../engine/formats/tileset/documents";
import { viewState } from "../../parts/canvas/view-state";
import { editWithCursor } from "../../parts/drawing/cursor-edit";
import type { Point } from "../../parts/grids/grids";

interface TilesetView {
  /** Whether the tools draw on the sheet, or the pointer chooses tiles. */
  draws: boolean;
  /** The ids of tiles, or the name of one terrain. */
  chosen: readonly string[];
  /** The corners of the block that was chosen last, in tiles. The arrow keys move `to`. */
  from: Point;
  to: Point;
}

export const tilesetViews = viewState<TilesetView>({
  draws: true,
  chosen: ["0"],
  from: { x: 0, y: 0 },
  to: { x: 0, y: 0 },
});

/** A tileset as its editor has it open. */
export interface TilesetSession {
  path: string;
  /** In the wad, if that lists it. */
  name?: string;
  tileset: TilesetDocument;
  data: TilesetData;
  /** Only those that the tileset has. */
  chosen: readonly string[];
}

export function chosenTerrain({ tileset, chosen }: TilesetSession): SheetTerrain | undefined {
  return tileset.terrains.find(({ name }) => name === chosen[0]);
}

export function chosenSettings({ data, chosen }: TilesetSession): SheetTile[] {
  return chosen.map((id) => settingsOfId(data, id) ?? {});
}

/** Undo chooses the same tiles again, so that it never works unseen. */
export function editTileset(
  { path, chosen }: TilesetSession,
  label: string,
  tileset: TilesetDocument,
  choose = chosen,
): void {
  editWithCursor(tilesetViews, path, label, tileset, { chosen: choose });
}

/** Without the keys that hold nothing, as its file would read. */
function tidied<Settings extends SheetTile>(settings: Settings): Settings {
  const kept = Object.entries(settings).filter(
    ([, value]) => value !== undefined && Object.keys(value).length > 0,
  );
  return Object.fromEntries(kept) as Settings;
}

/** Changes each of the chosen tiles, or the chosen terrain, as one step. */
export function editChosen(
  session: TilesetSession,
  label: string,
  change: (settings: SheetTile) => SheetTile,
): void {
  const { tileset, chosen } = session;
  const terrain = chosenTerrain(session);
  if (terrain) {
    const terrains = tileset.terrains.map((each) =>
      each === terrain ? tidied({ ...each, ...change(each) }) : each,
    );
    editTileset(session, label, { ...tileset, terrains });
    return;
  }

  const tiles = { ...tileset.tiles };
  for (const id of chosen) {
    tiles[id] = tidied({ ...tiles[id], ...change(tiles[id] ?? {}) });
    if (Object.keys(tiles[id]).length === 0) delete tiles[id];
  }
  editTileset(session, label, { ...tileset, tiles });
}
