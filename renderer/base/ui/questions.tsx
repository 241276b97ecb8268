import { type ReactNode, useState } from "react";
import { Button } from "./Button";
import { Dialog } from "./Dialog";
import { showDialog } from "./dialogs";
import { Field } from "./Field";

interface TextQuestion {
  title: string;
  label: string;
  initial?: string;
  confirm: string;
  /** What is wrong with the text, if anything. */
  complain?(text: string): string | undefined;
}

function TextDialog({ question, close }: { question: TextQuestion; close(text?: string): void }): ReactNode {
  const [typed, setTyped] = useState(question.initial ?? "");
  const text = typed.trim();
  const complaint = text ? question.complain?.(text) : undefined;

  function selectStem({ target }: { target: HTMLInputElement }): void {
    const dot = target.value.lastIndexOf(".");
    // The dialog selects the whole text just after it gives the focus.
    queueMicrotask(() => target.setSelectionRange(0, dot > 0 ? dot : target.value.length));
  }

  return (
    <Dialog
      title={question.title}
      onClose={() => close()}
      submit={{ label: question.confirm, disabled: !text || !!complaint, run: () => close(text) }}
    >
      <Field label={question.label}>
        <input
          className="input"
          spellCheck={false}
          value={typed}
          aria-invalid={!!complaint}
          onFocus={selectStem}
          onChange={(event) => setTyped(event.target.value)}
        />
      </Field>
      {complaint && <p className="complaint">{complaint}</p>}
    </Dialog>
  );
}

/** Asks for one line of text. Undefined means cancelled. */
export function askText(question: TextQuestion): Promise<string | undefined> {
  return showDialog<string>((close) => <TextDialog question={question} close={close} />);
}

interface Choice {
  title: string;
  message: ReactNode;
  confirm: string;
  danger?: boolean;
  /** A third button's label. */
  other?: string;
}

/** Asks whether to go on. Undefined means cancelled. */
export function askChoice(choice: Choice): Promise<"confirm" | "other" | undefined> {
  return showDialog<"confirm" | "other">((close) => (
    <Dialog
      title={choice.title}
      onClose={() => close()}
      submit={{ label: choice.confirm, danger: choice.danger, run: () => close("confirm") }}
      actions={choice.other && <Button onClick={() => close("other")}>{choice.other}</Button>}
    >
      <p>{choice.message}</p>
    </Dialog>
  ));
}
