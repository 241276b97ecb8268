import { splitPlaced } from "../../../engine/base/placed-symbol";
import { flippedPicture } from "../../../engine/console/assets/flipped-picture";
import { pictureOfId, splitSheetSymbol } from "../../../engine/console/assets/sheet-tiles";
import type { MapDocument } from "../../../engine/formats/document/documents";
import type { ImportPlan } from "../../../engine/formats/importing/import-plan";
import { TILESET_KIND } from "../../../engine/formats/tileset/tileset-kind";
import type { Grid } from "../../../engine/graphics/grid";
import { count } from "../../base/ui/count";
import { cellAt, gridOf } from "../../parts/grids/grids";
import { sheetOf } from "../spritely/sprite-export";

/** The part of a large map that is shown, in pixels a side. */
const LARGEST_SIDE = 1024;

function mapPreview(map: MapDocument, tilesets: ImportPlan["tilesets"]): Grid {
  const faces = map.symbols.map((placed) => {
    const { symbol, flips } = splitPlaced(placed);
    const { name = "", id = "" } = splitSheetSymbol(symbol) ?? {};
    const tileset = tilesets.get(name);
    return tileset && flippedPicture(pictureOfId(TILESET_KIND.compile(tileset), id), flips).bytes;
  });

  const side = tilesets.values().next().value?.size ?? 1;
  const grids = map.layers.filter(({ visible }) => visible).map(({ grid }) => grid);
  const size = {
    width: Math.min(LARGEST_SIDE, map.width * side),
    height: Math.min(LARGEST_SIDE, map.height * side),
  };
  return gridOf(size, (x, y) =>
    grids.reduce((below, grid) => {
      const face = faces[cellAt(grid, Math.floor(x / side), Math.floor(y / side))];
      return face?.[(y % side) * side + (x % side)] || below;
    }, 0),
  );
}

/** A picture of what the plan makes. A tileset that uses its file in place has none of its own. */
export function planPreview({ main, tiles, tilesets }: ImportPlan): Grid | undefined {
  if (main?.kind === "sprite") return sheetOf(main);
  if (main?.kind === "map") return mapPreview(main, tilesets);
  return tiles.values().next().value?.frames[0].cels[0] ?? tilesets.values().next().value?.pixels;
}

/** What the plan makes, in words. */
export function describePlan({ main, tilesets }: ImportPlan): string {
  if (main?.kind === "map")
    return `A map of ${main.width} × ${main.height}, with ${count(main.symbols.length - 1, "different tile")}.`;
  if (main?.kind !== "sprite") {
    const tileset = tilesets.values().next().value;
    if (!tileset) return "One tile.";

    const { columns, pixels, size, image } = tileset;
    return pixels
      ? `A tileset of ${columns} × ${pixels.height / size} tiles.`
      : `A tileset, ${count(columns, "tile")} wide, that follows ${image} whenever it is saved.`;
  }

  const frames = main.animations.reduce((sum, animation) => sum + animation.frames.length, 0);
  return `A sprite of ${main.width} × ${main.height}, with ${count(frames, "frame")} in ${count(main.animations.length, "animation")}.`;
}
