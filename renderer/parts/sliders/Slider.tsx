import "./sliders.css";
import { type ReactNode, useRef } from "react";
import { DraftInput } from "../../base/ui/DraftInput";
import { numberWithin } from "../../base/ui/Refusal";

const STEPS = 400;

export interface SliderScale {
  least: number;
  most: number;
  /** Above 1 it gives more of its length to the small values. */
  curve?: number;
  decimals: number;
  unit?: string;
}

/** What a slider does to its document. One drag is one undo step. */
export interface SliderEdit<Value> {
  show(value: Value): void;
  finish(label: string): void;
  cancel(): void;
}

interface SliderProps {
  label: string;
  value: number;
  scale: SliderScale;
  /** What may be typed, where that is more than the slider reaches. */
  bounds?: readonly [usual: number, least: number, most: number];
  edit: SliderEdit<number>;
}

function bent(value: number, power: number): number {
  return Math.sign(value) * Math.abs(value) ** power;
}

export function Slider({ label, value, scale, bounds, edit }: SliderProps): ReactNode {
  const { least, most, curve = 1, decimals, unit } = scale;
  const [low, high] = [bent(least, 1 / curve), bent(most, 1 / curve)];
  const isCancelled = useRef(false);

  const rounded = (exact: number): number => Number(exact.toFixed(decimals)) + 0;
  const valueAt = (step: number): number => rounded(bent(low + ((high - low) * step) / STEPS, curve));
  const position = Math.round((STEPS * (bent(value, 1 / curve) - low)) / (high - low));

  function slideTo(wanted: number): void {
    // A step by key must get past the positions that round to the present value.
    let step = wanted;
    while (Math.abs(wanted - position) === 1 && valueAt(step) === value && step > 0 && step < STEPS)
      step += wanted - position;
    if (!isCancelled.current) edit.show(valueAt(step));
  }

  function finish(): void {
    isCancelled.current = false;
    edit.finish(`Change ${label.toLowerCase()}`);
  }

  return (
    <div className="setting-slider">
      <span className="field-label">{label}</span>
      <input
        type="range"
        aria-label={label}
        aria-valuetext={`${rounded(value)} ${unit ?? ""}`}
        min={0}
        max={STEPS}
        value={position}
        onChange={({ target }) => slideTo(target.valueAsNumber)}
        onPointerUp={finish}
        onBlur={finish}
        onKeyUp={({ key }) => key !== "Escape" && finish()}
        onKeyDown={({ key, currentTarget }) => {
          if (key !== "Escape") return;
          isCancelled.current = currentTarget.matches(":active");
          edit.cancel();
        }}
      />
      <DraftInput
        aria-label={`${label} value`}
        value={String(rounded(value))}
        complain={numberWithin(bounds?.[1] ?? least, bounds?.[2] ?? most)}
        onCommit={(text) => {
          edit.show(Number(text) + 0);
          finish();
        }}
      />
      <span className="soft">{unit}</span>
    </div>
  );
}

/** The edit of one field of a larger value. */
export function editOf<Whole, Key extends keyof Whole>(
  edit: SliderEdit<Whole>,
  whole: Whole,
  key: Key,
): SliderEdit<Whole[Key]> {
  return { ...edit, show: (value) => edit.show({ ...whole, [key]: value }) };
}

/** Makes a change that is one undo step. */
export function commit<Value>(edit: SliderEdit<Value>, label: string, value: Value): void {
  edit.show(value);
  edit.finish(label);
}
