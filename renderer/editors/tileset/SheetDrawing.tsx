import { Minus, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { TILESET_LIMITS, type TilesetDocument } from "../../../engine/formats/tileset/documents";
import type { Grid } from "../../../engine/graphics/grid";
import { CommandButton } from "../../base/commands/CommandButton";
import type { Command } from "../../base/commands/registry";
import { useGame } from "../../model/game/game";
import { paintChequers, wholeBox } from "../../parts/canvas/guides";
import { DrawingEditor } from "../../parts/drawing/DrawingEditor";
import { desks } from "../../parts/drawing/paper";
import { cellAt, crop } from "../../parts/grids/grids";
import { ColorSection } from "../../parts/pixels/ColorSection";
import { paintPixels, pixelPaper } from "../../parts/pixels/pixel-paper";
import { Section } from "../../parts/sidebar/Section";
import { describeTile } from "./SheetChooser";
import { editTileset, type TilesetSession, tilesetViews } from "./tileset-session";

/** A sheet grows and shrinks at its right and bottom only, so every tile keeps its place and its symbol. */
function sizeCommands(session: TilesetSession, pixels: Grid): Command[] {
  const { path, tileset } = session;

  function command(id: string, title: string, side: "width" | "height", tiles: number): Command {
    const length = pixels[side] + tiles * tileset.size;
    return {
      id: `tileset.${id}`,
      title,
      icon: tiles > 0 ? Plus : Minus,
      enabled: () => length > 0 && length <= TILESET_LIMITS.side,
      run() {
        const box = { x: 0, y: 0, width: pixels.width, height: pixels.height, [side]: length };
        editTileset(session, title, { ...tileset, pixels: crop(pixels, box) });
        desks.set(path, { selection: undefined });
      },
    };
  }

  return [
    command("addColumn", "Add a column of tiles", "width", 1),
    command("removeColumn", "Remove the last column", "width", -1),
    command("addRow", "Add a row of tiles", "height", 1),
    command("removeRow", "Remove the last row", "height", -1),
  ];
}

/** The sheet's own pixels as one picture, so that a stroke runs across its tiles. */
export function SheetDrawing({
  session,
  pixels,
  toggle,
}: {
  session: TilesetSession;
  pixels: Grid;
  toggle: ReactNode;
}): ReactNode {
  const { path, tileset } = session;
  useGame((game) => game.colors);

  const commands = sizeCommands(session, pixels);
  const paper = pixelPaper<TilesetDocument>({
    path,
    key: "sheet",
    read: (asset) => asset.pixels ?? pixels,
    write: (asset, grid) => ({ ...asset, pixels: grid }),
    reveal: () => tilesetViews.set(path, { draws: true }),
  });
  const stepper = (label: string, length: number, [add, remove]: Command[]): ReactNode => (
    <div className="tileset-row">
      <span className="spacer">{label}</span>
      <CommandButton command={remove} />
      {length / tileset.size}
      <CommandButton command={add} />
    </div>
  );

  return (
    <DrawingEditor
      paper={paper}
      label="Tileset canvas"
      subject={{ width: pixels.width, height: pixels.height, cellPixels: 1 }}
      menu={{ label: "Tileset", commands }}
      majorGrid={tileset.size}
      paint={(scene) => {
        paintChequers(scene);
        paintPixels(scene, { grid: pixels }, wholeBox(scene));
      }}
      paintStamp={paintPixels}
      describe={(pixel) => `${describeTile(session, pixel)}, colour ${cellAt(pixels, pixel.x, pixel.y)}`}
      toggles={toggle}
      sidebar={
        <>
          <ColorSection />
          <Section title="Sheet">
            {stepper("Columns", pixels.width, commands.slice(0, 2))}
            {stepper("Rows", pixels.height, commands.slice(2))}
          </Section>
        </>
      }
    />
  );
}
