import { Keyboard, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import type { UniformData } from "../../../engine/shader/shader-data";
import { IconButton } from "../../base/ui/Button";
import { DraftInput } from "../../base/ui/DraftInput";
import { Checkbox } from "../../base/ui/Field";
import { hexOf } from "../../parts/pictures/colors";
import { playgrounds, setUniform, valueOfUniform } from "./settings";

const MOST_SLIDERS = 4;

function numbersOf(text: string): number[] {
  return text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
}

interface PartProps {
  label: string;
  value: number;
  isWhole: boolean;
  onChange(value: number): void;
}

/** A slider reaches 1, or 10 for an int, until a larger number is typed. */
function Part({ label, value, isWhole, onChange }: PartProps): ReactNode {
  const [range, setRange] = useState({ least: 0, most: isWhole ? 10 : 1 });
  if (value > range.most) setRange({ ...range, most: 2 * value });
  if (value < range.least) setRange({ ...range, least: Math.min(2 * value, -range.most) });

  function complain(text: string): string | undefined {
    const fits = text.trim() !== "" && (isWhole ? Number.isInteger : Number.isFinite)(Number(text));
    return fits ? undefined : `Type a ${isWhole ? "whole " : ""}number.`;
  }

  return (
    <div className="uniform-part">
      <input
        type="range"
        aria-label={label}
        min={range.least}
        max={range.most}
        step={isWhole ? 1 : "any"}
        value={value}
        onChange={({ target }) => onChange(Number(target.valueAsNumber.toPrecision(3)))}
      />
      <DraftInput
        aria-label={`${label} value`}
        value={String(value)}
        isOutsideDocument
        complain={complain}
        onCommit={(text) => onChange(Number(text))}
      />
    </div>
  );
}

function ColorInput({
  name,
  value,
  onChange,
}: {
  name: string;
  value: readonly number[];
  onChange(value: number[]): void;
}): ReactNode {
  const [red, green, blue] = value.map((part) => Math.round(255 * Math.min(Math.max(part, 0), 1)));

  function choose(hex: string): void {
    const color = [1, 3, 5].map((at) =>
      Number((Number.parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(3)),
    );
    onChange(value.length === 3 ? color : [...color, value[3] || 1]);
  }
  return (
    <input
      type="color"
      aria-label={`${name} as a colour`}
      value={hexOf([red, green, blue])}
      onChange={({ target }) => choose(target.value)}
    />
  );
}

function Inputs({
  uniform,
  value,
  onChange,
}: {
  uniform: UniformData;
  value: readonly number[];
  onChange(value: number[]): void;
}): ReactNode {
  const { name, type, size } = uniform;
  if (size > MOST_SLIDERS) {
    const complain = (text: string): string | undefined =>
      numbersOf(text).length === size && numbersOf(text).every(Number.isFinite)
        ? undefined
        : `Type ${size} numbers, with spaces between them.`;
    return (
      <DraftInput
        aria-label={name}
        value={value.join(" ")}
        isOutsideDocument
        complain={complain}
        onCommit={(text) => onChange(numbersOf(text))}
      />
    );
  }

  return [...value.entries()].map(([index, part]) => {
    const label = size > 1 ? `${name}[${index}]` : name;
    if (type === "bool")
      return (
        <Checkbox
          key={label}
          label={label}
          checked={part !== 0}
          onChange={(isOn) => onChange(value.with(index, Number(isOn)))}
        />
      );
    return (
      <Part
        key={label}
        label={label}
        value={part}
        isWhole={type.startsWith("i")}
        onChange={(next) => onChange(value.with(index, next))}
      />
    );
  });
}

export function UniformControl({ path, uniform }: { path: string; uniform: UniformData }): ReactNode {
  const settings = playgrounds.use(path);
  const [isListening, setIsListening] = useState(false);
  const { name, type, length } = uniform;
  const value = valueOfUniform(settings, uniform);
  const onChange = (next: readonly number[]): void => setUniform(path, name, next);
  const without = (code: string) =>
    settings.bindings.filter((binding) => binding.name !== name || binding.code !== code);

  function bind(event: KeyboardEvent): void {
    const { code, key } = event;
    if (!isListening || /^(Tab|Shift|Control|Alt|Meta)/.test(key)) return;

    event.preventDefault();
    setIsListening(false);
    if (key !== "Escape")
      playgrounds.set(path, {
        bindings: [...without(code), { code, label: key === " " ? "Space" : key.toUpperCase(), name, value }],
      });
  }

  return (
    <fieldset className="uniform" aria-label={`Uniform ${name}`}>
      <div className="uniform-name">
        <strong className="ellipsis">{name}</strong>
        <span className="soft spacer">
          {isListening ? "Press a key…" : `${length ? `[${length}]` : ""}${type}`}
        </span>
        {!length && (type === "vec3" || type === "vec4") && (
          <ColorInput name={name} value={value} onChange={onChange} />
        )}
        <IconButton
          small
          icon={Keyboard}
          label={`Bind this value of ${name} to a key`}
          pressed={isListening}
          onClick={() => setIsListening(!isListening)}
          onKeyDown={bind}
          onBlur={() => setIsListening(false)}
        />
      </div>
      <Inputs uniform={uniform} value={value} onChange={onChange} />
      {settings.bindings
        .filter((binding) => binding.name === name)
        .map(({ code, label, value: bound }) => (
          <div key={code} className="uniform-name soft">
            <kbd>{label}</kbd>
            <span className="ellipsis spacer">sets {bound.join(", ")}</span>
            <IconButton
              small
              icon={X}
              label={`Unbind ${label}`}
              onClick={() => playgrounds.set(path, { bindings: without(code) })}
            />
          </div>
        ))}
    </fieldset>
  );
}
