import type { ReactNode } from "react";
import type { PropertyValue } from "../../../engine/base/game-data";
import { fits, type PropertyType } from "../../../engine/base/object-types";
import { DraftInput } from "../../base/ui/DraftInput";
import { Select } from "../../base/ui/Field";

const COMPLAINTS: Partial<Record<PropertyType["kind"], string>> = {
  number: "Type a number.",
  point: "Type pixels across and down, such as 16 -8.",
  path: "Type points with commas between them, such as 16 0, 32 -8.",
};

interface ObjectValueProps {
  label: string;
  type: PropertyType;
  value: PropertyValue;
  /** The names of the objects that a link may lead to. */
  targets?: readonly string[];
  onChange(value: PropertyValue): void;
}

/** The control that suits a kind of property. */
export function ObjectValue({ label, type, value, targets = [], onChange }: ObjectValueProps): ReactNode {
  const { kind } = type;
  if (kind === "flag") {
    return (
      <span className="checkbox">
        <input
          type="checkbox"
          aria-label={label}
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
      </span>
    );
  }

  if (kind === "choice" || kind === "object") {
    const words = new Set([...(kind === "choice" ? type.choices : ["", ...targets]), String(value)]);
    const options = Array.from(words, (word) => ({ value: word, label: word || "None" }));
    return <Select aria-label={label} value={String(value)} options={options} onChange={onChange} />;
  }

  const read = (text: string): PropertyValue =>
    kind === "number" && text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
  return (
    <DraftInput
      aria-label={label}
      inputMode={kind === "number" ? "decimal" : undefined}
      value={String(value)}
      complain={(text) => (fits(type, read(text)) ? undefined : COMPLAINTS[kind])}
      onCommit={(text) => onChange(read(text))}
    />
  );
}
