import { type ReactNode, useState } from "react";
import type { Rgb } from "../../../engine/base/game-data";
import { LIMITS } from "../../../engine/formats/files/limits";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Field, NumberInput } from "../../base/ui/Field";
import { hexOf } from "../../parts/pictures/colors";
import { ramp } from "./color-spaces";
import type { PaletteSession } from "./palette-session";

function RampDialog({
  session: { colors, chosen },
  close,
}: {
  session: PaletteSession;
  close(added?: Rgb[]): void;
}): ReactNode {
  const [last, room] = [colors.length - 1, LIMITS.colors - colors.length];
  const [from, setFrom] = useState(chosen[0]);
  const [to, setTo] = useState(
    chosen.length > 1 ? chosen[chosen.length - 1] : (chosen[0] + 1) % colors.length,
  );
  const [count, setCount] = useState(Math.min(3, room));
  const added = ramp(colors[from], colors[to], count);

  return (
    <Dialog title="Add a ramp" onClose={() => close()} submit={{ label: "Add", run: () => close(added) }}>
      <div className="field-row">
        <Field label="From colour">
          <NumberInput value={from} min={0} max={last} onChange={setFrom} />
        </Field>
        <Field label="To colour">
          <NumberInput value={to} min={0} max={last} onChange={setTo} />
        </Field>
        <Field label="New colours">
          <NumberInput value={count} min={1} max={room} onChange={setCount} />
        </Field>
      </div>
      <div className="ramp">
        {[colors[from], ...added, colors[to]].map((color, index) => (
          <span key={index} style={{ background: hexOf(color) }} />
        ))}
      </div>
      <p className="soft">
        The steps are even to the eye. They go at the palette's end, so no number changes.
      </p>
    </Dialog>
  );
}

/** The colours to add. Undefined means cancelled. */
export function askRamp(session: PaletteSession): Promise<Rgb[] | undefined> {
  return showDialog<Rgb[]>((close) => <RampDialog session={session} close={close} />);
}
