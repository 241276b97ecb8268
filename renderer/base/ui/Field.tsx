import { type ComponentProps, type ReactNode, useState } from "react";

/** A labelled control. */
export function Field({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: the control is the child
    <label className="field">
      <span className="field-label">{label}</span>
      {children}
    </label>
  );
}

interface CheckboxProps {
  label: ReactNode;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function Checkbox({ label, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface SelectProps<Value> extends Omit<ComponentProps<"select">, "value" | "onChange"> {
  value: Value;
  options: readonly { value: Value; label: string }[];
  onChange(value: Value): void;
}

export function Select<Value>({ value, options, onChange, ...rest }: SelectProps<Value>): ReactNode {
  return (
    <select
      className="input"
      value={options.findIndex((option) => option.value === value)}
      onChange={(event) => onChange(options[Number(event.target.value)].value)}
      {...rest}
    >
      {options.map((option, index) => (
        <option key={String(option.value)} value={index}>
          {option.label}
        </option>
      ))}
    </select>
  );
}

interface DraftInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  /** Says whether the text could be taken. */
  accepts?(text: string): boolean;
  onCommit(text: string): void;
}

/** A text box whose edit is taken on Enter or on leaving it, so that it makes one undo step. Escape reverts. */
export function DraftInput({ value, accepts, onCommit, ...rest }: DraftInputProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const invalid = draft !== undefined && accepts?.(draft) === false;

  function commit(): void {
    if (draft !== undefined && draft !== value && !invalid) onCommit(draft);
    setDraft(undefined);
  }

  return (
    <input
      className="input"
      spellCheck={false}
      value={draft ?? value}
      aria-invalid={invalid}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={(event) => {
        if (event.key === "Enter") commit();
        if (event.key === "Escape") setDraft(undefined);
      }}
      {...rest}
    />
  );
}

interface NumberInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: number;
  min: number;
  max: number;
  onChange(value: number): void;
}

/** A whole number within bounds, reported as soon as what is typed is one. */
export function NumberInput({ value, min, max, onChange, ...rest }: NumberInputProps): ReactNode {
  const [draft, setDraft] = useState<string>();
  const fits = (text: string): boolean => /^-?\d+$/.test(text) && Number(text) >= min && Number(text) <= max;

  return (
    <input
      className="input"
      type="number"
      required
      min={min}
      max={max}
      value={draft ?? value}
      aria-invalid={draft !== undefined && !fits(draft)}
      onChange={({ target }) => {
        setDraft(target.value);
        if (fits(target.value)) onChange(Number(target.value));
      }}
      onFocus={(event) => event.target.select()}
      onBlur={() => setDraft(undefined)}
      {...rest}
    />
  );
}
