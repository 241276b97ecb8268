import { type ReactNode, useMemo } from "react";
import type { PictureData } from "../../../engine/base/game-data";
import { usePreferences } from "../../base/preferences/store";
import { useGame } from "../../model/game/game";
import { Canvas, type Scene } from "../../parts/canvas/Canvas";
import { CanvasStatus } from "../../parts/canvas/CanvasStatus";
import { drawOver, paintChequers, paintGrid, wholeBox } from "../../parts/canvas/guides";
import type { Point } from "../../parts/grids/grids";
import { hexOf } from "../../parts/pictures/colors";
import { dataImage } from "../../parts/pictures/data-image";
import { imageCanvas } from "../../parts/pictures/grid-image";

interface PictureCanvasProps {
  /** Lies over the picture. */
  children?: ReactNode;
  path: string;
  label: string;
  picture: PictureData;
  hint: string;
}

/** A picture to look at, zoom and pan. */
export function PictureCanvas({ path, label, picture, hint, children }: PictureCanvasProps): ReactNode {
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
      >
        {children}
      </Canvas>
      <CanvasStatus path={path} hint={hint} describe={describe} />
    </>
  );
}
