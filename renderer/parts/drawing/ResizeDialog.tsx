import { type ReactNode, useState } from "react";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Checkbox, Field, NumberInput } from "../../base/ui/Field";
import type { Point, Size } from "../grids/grids";

export interface Resizing extends Size {
  /** Where the old picture stays, each part 0, 0.5 or 1; or that it is stretched to the new size. */
  anchor: Point | "stretch";
}

interface ResizeQuestion {
  title: string;
  size: Size;
  largest: number;
  unit: "pixels" | "tiles";
  square?: boolean;
}

const ANCHORS = ["Top", "Middle", "Bottom"].flatMap((row, y) =>
  ["left", "centre", "right"].map((column, x) => ({ name: `${row} ${column}`, x: x / 2, y: y / 2 })),
);

function ResizeDialog({
  question,
  close,
}: {
  question: ResizeQuestion;
  close(answer?: Resizing): void;
}): ReactNode {
  const { title, largest, unit, square } = question;
  const [{ width, height }, setSize] = useState(question.size);
  const [anchor, setAnchor] = useState(ANCHORS[0]);
  const [stretches, setStretches] = useState(false);
  const crops = !stretches && (width < question.size.width || height < question.size.height);

  return (
    <Dialog
      title={title}
      onClose={() => close()}
      submit={{
        label: "Resize",
        run: () => close({ width, height, anchor: stretches ? "stretch" : anchor }),
      }}
    >
      <div className="field-row">
        <Field label={`${square ? "Side" : "Width"} in ${unit}`}>
          <NumberInput
            value={width}
            min={1}
            max={largest}
            onChange={(value) => setSize({ width: value, height: square ? value : height })}
          />
        </Field>
        {!square && (
          <Field label={`Height in ${unit}`}>
            <NumberInput
              value={height}
              min={1}
              max={largest}
              onChange={(value) => setSize({ width, height: value })}
            />
          </Field>
        )}
      </div>
      {unit === "pixels" && (
        <Checkbox label="Stretch the picture to fit" checked={stretches} onChange={setStretches} />
      )}
      <fieldset className="field" disabled={stretches}>
        <legend className="field-label">Where what is there now goes</legend>
        <div className="anchors">
          {ANCHORS.map((option) => (
            <input
              key={option.name}
              type="radio"
              name="anchor"
              title={option.name}
              aria-label={option.name}
              checked={option === anchor}
              onChange={() => setAnchor(option)}
            />
          ))}
        </div>
      </fieldset>
      {crops && <p className="soft">What no longer fits is cut off. Undo brings it back.</p>}
    </Dialog>
  );
}

export function askResize(question: ResizeQuestion): Promise<Resizing | undefined> {
  return showDialog<Resizing>((close) => <ResizeDialog question={question} close={close} />);
}
