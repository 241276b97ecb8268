import type { Grid } from "../../../engine/graphics/grid";
import { type Box, blankGrid } from "../../parts/grids/grids";
import { flatFrame } from "../../parts/pictures/flatten";
import { type Art, type ArtFile, framesOf } from "./usage";

/** The game's art packed onto one grid. */
export interface ArtSheet {
  grid: Grid;
  places: (Box & { path: string })[];
}

const GAP = 2;
const MOST_PIXELS = 4_000_000;
/** The sheet is this many times as wide as it is high, like the room that it gets. */
const SHAPE = 1.5;

function picturesOf(art: Art): Grid[] {
  return framesOf(art).map((frame) => (art.kind === "sprite" ? flatFrame(art, frame) : frame.cels[0]));
}

/** Every frame, tallest first, in rows. A vast project shows as much as fits. */
export function artSheet(files: readonly ArtFile[]): ArtSheet {
  let area = 0;
  const pictures = files
    .flatMap(({ path, art }) => picturesOf(art).map((grid) => ({ path, grid })))
    .filter(({ grid }) => {
      area += (grid.width + GAP) * (grid.height + GAP);
      return area <= MOST_PIXELS;
    })
    .sort((a, b) => b.grid.height - a.grid.height);

  const widest = pictures.reduce((most, { grid }) => Math.max(most, grid.width), 1);
  const width = Math.max(widest, Math.ceil(Math.sqrt(Math.min(area, MOST_PIXELS) * SHAPE)));
  let [x, y, right, bottom] = [0, 0, 1, 1];
  const places = pictures.map(({ path, grid }) => {
    if (x + grid.width > width) [x, y] = [0, bottom + GAP];
    const place = { path, x, y, width: grid.width, height: grid.height };
    [x, right, bottom] = [
      x + grid.width + GAP,
      Math.max(right, x + grid.width),
      Math.max(bottom, y + grid.height),
    ];
    return place;
  });

  const sheet = blankGrid({ width: right, height: bottom });
  pictures.forEach(({ grid }, index) => {
    for (let row = 0; row < grid.height; row++) {
      sheet.cells.set(
        grid.cells.subarray(row * grid.width, (row + 1) * grid.width),
        (places[index].y + row) * right + places[index].x,
      );
    }
  });
  return { grid: sheet, places };
}
