import "../../parts/drawing/drawing.css";
import { type KeyboardEvent, type ReactNode, useMemo } from "react";
import { idAt } from "../../../engine/console/assets/sheet-tiles";
import { TILESET_LIMITS } from "../../../engine/formats/tileset/documents";
import { CommandButton } from "../../base/commands/CommandButton";
import { useCommands } from "../../base/commands/registry";
import { themeColor } from "../../base/preferences/theme";
import { DraftInput } from "../../base/ui/DraftInput";
import { Field } from "../../base/ui/Field";
import { wholeNumberWithin } from "../../base/ui/Refusal";
import { undoCommands } from "../../model/changes/undo-commands";
import { useGame } from "../../model/game/game";
import { Canvas } from "../../parts/canvas/Canvas";
import { CanvasStatus } from "../../parts/canvas/CanvasStatus";
import { outlineBox } from "../../parts/canvas/guides";
import { contains, type Point } from "../../parts/grids/grids";
import { Section } from "../../parts/sidebar/Section";
import { ARROW_STEPS } from "../tile/ShapeSection";
import { ChosenTiles } from "./ChosenTiles";
import { beginChoosing, stepChoice, tileNear } from "./choosing";
import { boxOfTile, canvasOf, paintSheet } from "./sheet-painter";
import { editTileset, type TilesetSession } from "./tileset-session";

export function describeTile({ data }: TilesetSession, pixel: Point): string {
  const { x, y } = tileNear(data, pixel);
  return `tile ${idAt(data, x, y)}`;
}

function GapsSection({ session }: { session: TilesetSession }): ReactNode {
  const { tileset } = session;
  const field = (label: string, key: "margin" | "spacing"): ReactNode => (
    <Field label={label}>
      <DraftInput
        value={String(tileset[key])}
        complain={wholeNumberWithin(0, TILESET_LIMITS.gap)}
        onCommit={(text) => editTileset(session, `Change the ${key}`, { ...tileset, [key]: Number(text) })}
      />
    </Field>
  );
  return (
    <Section title="Sheet">
      <div className="field-row">
        {field("Margin", "margin")}
        {field("Spacing", "spacing")}
      </div>
    </Section>
  );
}

function noteOn({ tileset: { image }, data }: TilesetSession): string {
  if (image === undefined) return "";
  return data.picture.width > 0
    ? `Its pixels are in ${image}. Draw them in that file's own program.`
    : `${image} is missing or cannot be read.`;
}

/** The sheet, on which tiles are chosen to be given flags, shapes, animations and terrains. */
export function SheetChooser({ session, toggle }: { session: TilesetSession; toggle: ReactNode }): ReactNode {
  const { path, tileset, data } = session;
  const { picture } = data;
  const colors = useGame((game) => game.colors);
  const sheet = useMemo(() => canvasOf(picture, colors), [picture, colors]);
  const history = undoCommands(path);
  useCommands(history);

  function handleKey(event: KeyboardEvent): void {
    const step = ARROW_STEPS[event.key];
    if (!step || event.ctrlKey || event.metaKey || event.altKey) return;

    event.preventDefault();
    event.stopPropagation();
    stepChoice(session, step, event.shiftKey);
  }

  return (
    <div className="drawing-editor">
      <div className="bar tool-options">
        <span className="soft spacer tileset-note">{noteOn(session)}</span>
        {toggle}
        <span className="bar-divider" />
        {history.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
      <div className="drawing-area" onKeyDownCapture={handleKey}>
        <Canvas
          path={path}
          label="Tileset canvas"
          subject={{ width: picture.width || data.size, height: picture.height || data.size, cellPixels: 1 }}
          paint={(scene) => paintSheet(scene, session, sheet)}
          paintPointer={(scene, { at }) => {
            const tile = at && contains(picture, at.x, at.y) && tileNear(data, at);
            if (tile) outlineBox(scene, boxOfTile(data, tile.x, tile.y), themeColor("--text"));
            return "default";
          }}
          begin={(press) => beginChoosing(session, press)}
          pans={() => false}
        />
        <CanvasStatus
          path={path}
          hint="Drag to choose tiles, and hold Shift to add more."
          describe={(pixel) => describeTile(session, pixel)}
        />
      </div>
      <div className="editor-sidebar">
        <ChosenTiles session={session} />
        {tileset.image !== undefined && <GapsSection session={session} />}
      </div>
    </div>
  );
}
