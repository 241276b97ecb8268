import type { ImportPlan } from "../../../engine/formats/importing/import-plan";
import type { Grid } from "../../../engine/graphics/grid";
import { count } from "../../base/ui/count";
import { cellAt, gridOf } from "../../parts/grids/grids";
import { sheetOf } from "../spritely/sprite-export";

/** The part of a large map that is shown, in pixels a side. */
const LARGEST_SIDE = 1024;

/** A picture of what the plan makes. */
export function planPreview({ main, tiles }: ImportPlan): Grid {
  if (main?.kind === "sprite") return sheetOf(main);

  const faces = [...tiles.values()].map((tile) => tile.frames[0].cels[0]);
  const side = faces[0]?.width ?? 1;
  if (main?.kind === "map") {
    const grids = main.layers.filter(({ visible }) => visible).map(({ grid }) => grid);
    const size = {
      width: Math.min(LARGEST_SIDE, main.width * side),
      height: Math.min(LARGEST_SIDE, main.height * side),
    };
    return gridOf(size, (x, y) =>
      grids.reduce((below, grid) => {
        const face: Grid | undefined = faces[cellAt(grid, Math.floor(x / side), Math.floor(y / side)) - 1];
        return (face && cellAt(face, x % side, y % side)) || below;
      }, 0),
    );
  }

  const [columns, step] = [Math.ceil(Math.sqrt(faces.length)), side + 1];
  return gridOf(
    { width: columns * step - 1, height: Math.ceil(faces.length / columns) * step - 1 },
    (x, y) => {
      const face: Grid | undefined = faces[Math.floor(y / step) * columns + Math.floor(x / step)];
      return face ? cellAt(face, x % step, y % step) : 0;
    },
  );
}

/** What the plan makes, in words. */
export function describePlan({ main, tiles }: ImportPlan): string {
  if (main?.kind !== "sprite")
    return `${main?.kind === "map" ? `A map of ${main.width} × ${main.height}, with ` : ""}${count(tiles.size, "different tile")}.`;

  const frames = main.animations.reduce((sum, animation) => sum + animation.frames.length, 0);
  return `A sprite of ${main.width} × ${main.height}, with ${count(frames, "frame")} in ${count(main.animations.length, "animation")}.`;
}
