// Resizing and shifting a whole map, and what becomes of the objects that this leaves outside.
import { type ReactNode, useState } from "react";
import type { MapDocument } from "../../../engine/formats/document/documents";
import { Button } from "../../base/ui/Button";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Field, NumberInput } from "../../base/ui/Field";
import { getDocument } from "../../model/documents/store";
import { desks } from "../../parts/drawing/paper";
import type { Box, Point, Size } from "../../parts/grids/grids";
import { objectsLeftOutside, reframedMap, withObjectsInside } from "./map-edits";
import { editMap, type MapSession } from "./map-session";
import { declaredTypes } from "./object-catalog";
import { without } from "./object-edits";
import { viewOf } from "./object-selection";

const MOST_NAMED = 6;

type Fate = "keep" | "delete" | "move";

function askFate(map: MapDocument, outside: readonly number[]): Promise<Fate | undefined> {
  const counts = new Map<string, number>();
  for (const { name, type } of outside.map((index) => map.objects[index])) {
    const label = name || type || "unnamed";
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  const names = [...counts].map(([label, count]) => (count > 1 ? `${label} × ${count}` : label));
  const subject = outside.length === 1 ? "An object" : `${outside.length} objects`;

  return showDialog<Fate>((close) => (
    <Dialog
      title={`${subject} would be left outside`}
      onClose={() => close()}
      submit={{ label: "Move inside", run: () => close("move") }}
      actions={
        <>
          <Button onClick={() => close("delete")}>Delete</Button>
          <Button onClick={() => close("keep")}>Leave</Button>
        </>
      }
    >
      <p>{names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? " and others" : "")}</p>
      <p className="soft">The game still gets an object that lies outside its map.</p>
    </Dialog>
  ));
}

/** Makes a box of the map's cells the whole map, as one step. */
export async function reframe(session: MapSession, label: string, boxOf: (map: Size) => Box): Promise<void> {
  const { path, tileSize } = session;
  const map = getDocument(path)?.settled;
  if (map?.kind !== "map") return;

  let next = reframedMap(map, boxOf(map), tileSize);
  const outside = objectsLeftOutside(map, next, tileSize);
  const fate = outside.length > 0 ? await askFate(map, outside) : "keep";
  if (!fate) return;
  if (getDocument(path)?.settled !== map) throw new Error("The map has changed meanwhile. Try again.");

  if (fate === "move") next = withObjectsInside(next, outside, tileSize);
  if (fate === "delete") next = { ...next, objects: without(next.objects, outside, declaredTypes()) };
  editMap(session, label, next, fate === "delete" ? viewOf([]) : undefined);
  desks.set(path, { selection: undefined });
}

function ShiftDialog({ size, close }: { size: Size; close(by?: Point): void }): ReactNode {
  const [{ x, y }, setShift] = useState({ x: 0, y: 0 });
  return (
    <Dialog
      title="Shift the map"
      onClose={() => close()}
      submit={{ label: "Shift", run: () => close({ x, y }) }}
    >
      <div className="field-row">
        <Field label="Tiles to the right">
          <NumberInput
            value={x}
            min={-size.width}
            max={size.width}
            onChange={(to) => setShift({ x: to, y })}
          />
        </Field>
        <Field label="Tiles down">
          <NumberInput
            value={y}
            min={-size.height}
            max={size.height}
            onChange={(to) => setShift({ x, y: to })}
          />
        </Field>
      </div>
      <p className="soft">
        Every layer and object moves. Negative numbers go left and up. Tiles that leave the map are cut off.
      </p>
    </Dialog>
  );
}

export async function shiftMap(session: MapSession): Promise<void> {
  const by = await showDialog<Point>((close) => <ShiftDialog size={session.map} close={close} />);
  if (by)
    await reframe(session, "Shift the map", ({ width, height }) => ({ x: -by.x, y: -by.y, width, height }));
}
