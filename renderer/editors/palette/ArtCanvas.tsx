import { Ghost } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { usePreferences } from "../../base/preferences/store";
import { EmptyState } from "../../base/ui/Notices";
import { Canvas, type Scene } from "../../parts/canvas/Canvas";
import { CanvasStatus } from "../../parts/canvas/CanvasStatus";
import type { Press } from "../../parts/canvas/gesture";
import { drawOver, paintChequers, paintGrid, wholeBox } from "../../parts/canvas/guides";
import { cellAt, cellOf, contains, type Point } from "../../parts/grids/grids";
import { wordsOf } from "../../parts/pictures/colors";
import { gridCanvas } from "../../parts/pictures/grid-image";
import { artSheet } from "./art-sheet";
import { choose, type PaletteSession } from "./palette-session";
import type { ArtFile } from "./usage";

/** Keeps a pixel's colour and makes it faint. */
const FAINT = 0x20ffffff;

interface ArtCanvasProps {
  session: PaletteSession;
  files: readonly ArtFile[];
  /** Fades all but the chosen colours. */
  isolates: boolean;
}

/** All of the game's art in this palette. A click on it chooses the colour there. */
export function ArtCanvas({ session: { path, colors, chosen }, files, isolates }: ArtCanvasProps): ReactNode {
  const showsGrid = usePreferences((preferences) => preferences.grid);
  const { grid, places } = useMemo(() => artSheet(files), [files]);
  if (places.length === 0)
    return (
      <EmptyState
        icon={Ghost}
        title="No art yet"
        hint="Your sprites and tiles will show here, in these colours."
      />
    );

  const placeAt = ({ x, y }: Point) => places.find((place) => contains(place, x - place.x, y - place.y));

  function paint(scene: Scene): void {
    const words = wordsOf(colors);
    const shown = isolates
      ? words.map((word, index) => (chosen.includes(index) ? word : word & FAINT))
      : words;
    paintChequers(scene);
    drawOver(scene, gridCanvas(grid, shown), wholeBox(scene));
    if (showsGrid) paintGrid(scene, 1);
  }

  function pick({ point }: Press): undefined {
    const cell = cellOf(point);
    if (placeAt(cell)) choose(path, cellAt(grid, cell.x, cell.y) % colors.length);
  }

  function describe(cell: Point): string {
    const place = placeAt(cell);
    return place ? `colour ${cellAt(grid, cell.x, cell.y)} in ${nameOf(place.path)}` : "";
  }

  return (
    <>
      <Canvas
        path={path}
        label="Art in this palette"
        subject={{ width: grid.width, height: grid.height, cellPixels: 1 }}
        paint={paint}
        paintPointer={() => "crosshair"}
        begin={pick}
        pans={() => false}
      />
      <CanvasStatus path={path} hint="Click the art to choose the colour there." describe={describe} />
    </>
  );
}
