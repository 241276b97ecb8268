import "./tile-editor.css";
import { type ReactNode, useMemo, useState } from "react";
import { LIMITS } from "../../../engine/formats/files/limits";
import { parseHex } from "../../../engine/formats/pixels/hex";
import type { Grid } from "../../../engine/graphics/grid";
import { usePreferences } from "../../base/preferences/store";
import { Field, NumberInput } from "../../base/ui/Field";
import { Canvas, type Scene } from "../../parts/canvas/Canvas";
import { CanvasStatus } from "../../parts/canvas/CanvasStatus";
import { paintChequers, paintGrid, wholeBox } from "../../parts/canvas/guides";
import { cellAt, gridOf, wrap } from "../../parts/grids/grids";
import { GridPicture } from "../../parts/pictures/Picture";
import { hexComplaint } from "../../parts/pixels/HexSection";
import { paintPixels } from "../../parts/pixels/pixel-paper";
import { Section } from "../../parts/sidebar/Section";

/** The key under which the view's zoom is kept, in place of a file's path. */
const VIEW = "hex";

function read(hex: string, width: number): { grid: Grid; complaint?: string } {
  try {
    return { grid: parseHex(hex, width) };
  } catch (error) {
    return { grid: gridOf({ width, height: width }, () => 0), complaint: hexComplaint(error) };
  }
}

/** Tortuga's tile viewer: shows what a hex string looks like, with no project. */
export default function HexViewer(initial: { hex: string; width?: number }): ReactNode {
  const [hex, setHex] = useState(initial.hex);
  const [width, setWidth] = useState(initial.width ?? 8);
  const showsGrid = usePreferences((preferences) => preferences.grid);

  const { grid, complaint } = useMemo(() => read(hex, width), [hex, width]);
  const repeated = useMemo(
    () =>
      gridOf({ width: grid.width * 3, height: grid.height * 3 }, (x, y) =>
        cellAt(grid, wrap(x, grid.width), wrap(y, grid.height)),
      ),
    [grid],
  );

  function paint(scene: Scene): void {
    paintChequers(scene);
    paintPixels(scene, { grid }, wholeBox(scene));
    if (showsGrid) paintGrid(scene, 8);
  }

  return (
    <main className="hex-viewer">
      <title>Tile viewer – Tortuga Studio</title>
      <div className="panel">
        <Canvas
          path={VIEW}
          label="Tile canvas"
          subject={{ width: grid.width, height: grid.height, cellPixels: 1 }}
          paint={paint}
          paintPointer={() => "grab"}
          begin={() => undefined}
          pans={() => true}
        />
        <CanvasStatus
          path={VIEW}
          hint="Scroll to zoom, drag to pan."
          describe={({ x, y }) => `colour ${cellAt(grid, x, y)}`}
        />
      </div>
      <div className="panel">
        <Section title="Tile viewer">
          <Field label="Hex string">
            <textarea
              className="input hex-box"
              rows={10}
              spellCheck={false}
              placeholder="Paste one hex digit for each pixel."
              value={hex}
              onChange={(event) => setHex(event.target.value)}
            />
          </Field>
          {hex && complaint && <p className="complaint">{complaint}</p>}
          <Field label="Width in pixels">
            <NumberInput value={width} min={1} max={LIMITS.spriteSide} onChange={setWidth} />
          </Field>
        </Section>
        <Section title="Repeated">
          <div className="picture-well checkered">
            <GridPicture grid={repeated} fit={240} />
          </div>
        </Section>
      </div>
    </main>
  );
}
