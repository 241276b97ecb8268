import { type ReactNode, useMemo } from "react";
import type { PictureData } from "../../engine/console/game-data";
import { Canvas, type Scene } from "../canvas/Canvas";
import { CanvasStatus } from "../canvas/CanvasStatus";
import { drawOver, paintChequers, paintGrid, wholeBox } from "../canvas/guides";
import type { Point } from "../drawing/grids";
import { hexOf } from "../pictures/colors";
import { dataImage } from "../pictures/data-image";
import { imageCanvas } from "../pictures/grid-image";
import { usePreferences } from "../preferences/store";
import { useGame } from "../project/game";

interface PictureCanvasProps {
  path: string;
  label: string;
  picture: PictureData;
  hint: string;
}

/** A picture to look at, zoom and pan. */
export function PictureCanvas({ path, label, picture, hint }: PictureCanvasProps): ReactNode {
  const colors = useGame((game) => game.colors);
  const showsGrid = usePreferences((preferences) => preferences.grid);
  const image = useMemo(() => imageCanvas(dataImage(picture, colors)), [picture, colors]);
  const { width, height, format, bytes } = picture;

  function paint(scene: Scene): void {
    paintChequers(scene);
    scene.context.imageSmoothingEnabled = scene.viewport.zoom < 1;
    drawOver(scene, image, wholeBox(scene));
    if (showsGrid) paintGrid(scene, 1);
  }

  function describe({ x, y }: Point): string {
    const at = y * width + x;
    if (format === "indexed") return `colour ${bytes[at]}`;
    return bytes[at * 4 + 3] === 0 ? "clear" : hexOf([bytes[at * 4], bytes[at * 4 + 1], bytes[at * 4 + 2]]);
  }

  return (
    <>
      <Canvas
        path={path}
        label={label}
        subject={{ width, height, cellPixels: 1 }}
        paint={paint}
        paintPointer={() => "grab"}
        begin={() => undefined}
        pans={() => true}
      />
      <CanvasStatus path={path} hint={hint} describe={describe} />
    </>
  );
}
