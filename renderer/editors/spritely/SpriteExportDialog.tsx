import { type ReactNode, useMemo, useState } from "react";
import { stemOf } from "../../../engine/formats/files/project-paths";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { download } from "../../base/ui/download";
import { Field, NumberInput, Select } from "../../base/ui/Field";
import { useGame } from "../../model/game/game";
import { flatFrame } from "../../parts/pictures/flatten";
import { GridPicture } from "../../parts/pictures/Picture";
import { frameAt } from "./sprite-edits";
import { gifOf, pngOf, sheetOf } from "./sprite-export";
import type { SpriteSession } from "./sprite-session";

const FORMS = [
  { value: "frame", label: "This frame, as PNG" },
  { value: "sheet", label: "All animations, as a PNG sheet" },
  { value: "gif", label: "This animation, as GIF" },
] as const;

const LARGEST_SIDE = 8192;

function SpriteExportDialog({ session, close }: { session: SpriteSession; close(): void }): ReactNode {
  const { path, sprite, cursor } = session;
  const [form, setForm] = useState<(typeof FORMS)[number]["value"]>("frame");
  const [wanted, setScale] = useState(1);

  const animation = sprite.animations[cursor.animation];
  const grid = useMemo(
    () => (form === "sheet" ? sheetOf(sprite) : flatFrame(sprite, frameAt(sprite, cursor))),
    [form, sprite, cursor],
  );
  const largest = Math.max(1, Math.min(32, Math.floor(LARGEST_SIDE / Math.max(grid.width, grid.height))));
  const scale = Math.min(wanted, largest);

  function run(): void {
    const { colors } = useGame.getState();
    const stem = `${stemOf(path)}-${form === "sheet" ? "sheet" : animation.name}`;
    if (form === "gif") download(`${stem}.gif`, gifOf(sprite, animation, colors, scale), "image/gif");
    else
      download(
        `${stem}${form === "frame" ? `-${cursor.frame}` : ""}.png`,
        pngOf(grid, colors, scale),
        "image/png",
      );
    close();
  }

  return (
    <Dialog title="Export picture" onClose={close} submit={{ label: "Export", run }}>
      <Field label="What">
        <Select value={form} options={FORMS} onChange={setForm} />
      </Field>
      <Field label="Enlarge">
        <NumberInput value={scale} min={1} max={largest} onChange={setScale} />
      </Field>
      <div className="picture-well">
        <GridPicture grid={grid} fit={192} className="checkered" />
      </div>
      <p className="soft">
        {grid.width * scale} × {grid.height * scale} pixels. Colour 0 is transparent.
      </p>
    </Dialog>
  );
}

export function showSpriteExport(session: SpriteSession): Promise<void> {
  return showDialog((close) => <SpriteExportDialog session={session} close={() => close()} />);
}
