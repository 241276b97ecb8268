import type { AssetDocument } from "../../../engine/formats/document/documents";
import { useGame } from "../../model/game/game";
import type { Scene } from "../canvas/Canvas";
import { drawOver } from "../canvas/guides";
import type { Paper, Stamp } from "../drawing/paper";
import type { Box } from "../grids/grids";
import { wordsOf } from "../pictures/colors";
import { gridCanvas } from "../pictures/grid-image";
import { useInks } from "./inks";

/** A paper whose cells are palette indices. */
export function pixelPaper<Asset extends AssetDocument>(
  own: Omit<Paper<Asset>, "family" | "brush" | "pick" | "adopt" | "release">,
): Paper<Asset> {
  return {
    ...own,
    family: "pixels",
    brush: (button) => ({ grid: { width: 1, height: 1, cells: Uint8Array.of(useInks.getState()[button]) } }),
    pick: ({ grid }, button) => useInks.setState({ [button]: grid.cells[0] }),
    adopt: (asset, { grid }) => ({ asset, grid }),
    release: (_, grid) => ({ grid }),
  };
}

/** Draws palette indices over a box of cells, in the game's colours. */
export function paintPixels(scene: Scene, { grid }: Stamp, cells: Box): void {
  drawOver(scene, gridCanvas(grid, wordsOf(useGame.getState().colors)), cells);
}
