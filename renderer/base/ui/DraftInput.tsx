import { type ComponentProps, type KeyboardEvent, type ReactNode, useRef, useState } from "react";
import { focusAreaAround } from "../keyboard/areas";
import { matchesKeys } from "../keyboard/keys";
import { UNDO_KEYS } from "../keyboard/own-keys";
import { usePendingDraft } from "./drafts";
import { type Complain, forgetRefusal, Refusal, reportRefusal } from "./Refusal";

interface DraftInputProps extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  complain?: Complain;
  /** Keeps autosave from taking it half typed, where that would do harm: a length of 6 on its way to 64 cuts notes. */
  mustBeFinished?: boolean;
  /** For a value that is in no document, so that undo in the box must not reach the editor's. */
  isOutsideDocument?: boolean;
  onCommit(text: string): void;
}

/** Text that autosave has taken stays as it was typed, such as "1.", until the value changes again. */
interface Typed {
  text: string;
  isTaken?: boolean;
  takenAs?: string;
}

/**
 * A text box whose edit is one undo step. It is taken on Enter, on leaving the box, and before any command, save or
 * gesture. Escape and undo put the value back.
 */
export function DraftInput(props: DraftInputProps): ReactNode {
  const { value, complain, mustBeFinished, isOutsideDocument, onCommit, ...rest } = props;
  const box = useRef<HTMLInputElement>(null);
  const [draft, setDraft] = useState<Typed>();
  if (draft?.isTaken && draft.takenAs !== value)
    setDraft(draft.takenAs === undefined ? { ...draft, takenAs: value } : undefined);

  const pending = draft?.isTaken || draft?.text === value ? undefined : draft?.text;
  const complaint = pending === undefined ? undefined : complain?.(pending);
  usePendingDraft(pending, { box: () => box.current, commit, commitSoFar });

  function commit(): void {
    setDraft(undefined);
    if (pending === undefined) return;

    if (complaint) reportRefusal(box.current, pending, complaint);
    else onCommit(pending);
  }

  function commitSoFar(): void {
    if (pending === undefined || complaint || mustBeFinished) return;
    setDraft({ text: pending, isTaken: true });
    onCommit(pending);
  }

  function handleKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing) return;
    const isUndo = UNDO_KEYS.some((keys) => matchesKeys(event.nativeEvent, keys));

    if (event.key === "Enter" && !complaint) commit();
    else if (pending !== undefined && (isUndo || event.key === "Escape")) {
      event.preventDefault();
      setDraft(undefined);
    } else if (event.key === "Escape") focusAreaAround(event.currentTarget);
  }

  return (
    <Refusal complaint={complaint}>
      <input
        ref={box}
        className="input"
        spellCheck={false}
        value={draft?.text ?? value}
        aria-invalid={complaint !== undefined}
        data-undo={pending === undefined && !isOutsideDocument ? "document" : undefined}
        onChange={({ target }) => {
          forgetRefusal(box.current);
          setDraft({ text: target.value });
        }}
        onBlur={commit}
        onKeyDown={handleKey}
        {...rest}
      />
    </Refusal>
  );
}
