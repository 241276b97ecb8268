import { type ComponentProps, type ReactNode, useEffect, useRef, useState } from "react";
import { usePendingDraft } from "./drafts";
import { forgetRefusal, Refusal, reportRefusal, wholeNumberWithin } from "./Refusal";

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

interface NumberInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: number;
  min: number;
  max: number;
  onChange(value: number): void;
}

/**
 * A whole number within bounds, reported as soon as what is typed is one. In a form, anything else stays in the box
 * and holds the form up. Elsewhere it goes back to the number that the typing began from.
 */
export function NumberInput({ value, min, max, onChange, ...rest }: NumberInputProps): ReactNode {
  const box = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<{ text: string; first: number; last: number }>();
  const [hasFocus, setHasFocus] = useState(false);
  if (draft && !hasFocus && value !== draft.last) setDraft(undefined);

  const complain = wholeNumberWithin(min, max);
  const complaint = draft && complain(draft.text);
  useEffect(() => box.current?.setCustomValidity(complaint ?? ""), [complaint]);
  usePendingDraft(box.current?.form ? undefined : draft?.text, {
    box: () => box.current,
    commit,
    commitSoFar: () => complaint || commit(),
  });

  function type(text: string): void {
    const isTaken = complain(text) === undefined;
    forgetRefusal(box.current);
    setDraft({ text, first: draft?.first ?? value, last: isTaken ? Number(text) : value });
    if (isTaken) onChange(Number(text));
  }

  function commit(): void {
    if (complaint && box.current?.form) return;

    if (complaint) {
      reportRefusal(box.current, draft.text, complaint);
      revert(draft.first);
    } else setDraft(undefined);
  }

  function revert(first: number): void {
    setDraft(undefined);
    onChange(first);
  }

  return (
    <Refusal complaint={hasFocus ? complaint : undefined}>
      <input
        ref={box}
        className="input"
        type="number"
        required
        min={min}
        max={max}
        value={draft?.text ?? value}
        aria-invalid={complaint !== undefined}
        onChange={({ target }) => type(target.value)}
        onFocus={({ target }) => {
          setHasFocus(true);
          target.select();
        }}
        onBlur={() => {
          setHasFocus(false);
          commit();
        }}
        onKeyDown={({ key }) => {
          if (key === "Enter" && !complaint) commit();
          if (key === "Escape" && draft) revert(draft.first);
        }}
        onInvalid={(event) => {
          event.preventDefault();
          event.currentTarget.focus();
        }}
        {...rest}
      />
    </Refusal>
  );
}
