import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { type ReactNode, type SubmitEvent, useState } from "react";
import { giveFocusBack } from "../keyboard/areas";
import { Button } from "./Button";
import { messageOf } from "./toasts";

interface DialogProps {
  title: string;
  size?: "medium" | "large";
  /** Without it, the dialog cannot be closed. */
  onClose?(): void;
  /** The main button, also run by Enter. If it throws, the dialog stays and shows why. */
  submit?: { label: string; disabled?: boolean; danger?: boolean; run(): unknown };
  /** Whether there is nothing left to cancel. */
  isDone?: boolean;
  /** Further buttons, left of Cancel. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Dialog({ title, size, onClose, submit, isDone, actions, children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();

  /** It was about what the dialog held then. */
  function forgetFailure(): void {
    setFailure(undefined);
  }

  async function handleSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!submit || submit.disabled || busy) return;

    setBusy(true);
    setFailure(undefined);
    try {
      await submit.run();
    } catch (error) {
      setFailure(messageOf(error));
    }
    setBusy(false);
  }

  /** With nothing to fill in, Enter should answer, unless the answer destroys something. */
  function takeFocus(event: Event): void {
    const dialog = event.currentTarget as HTMLElement;
    if (dialog.querySelector(".dialog-body :is(input, select, textarea, button)")) return;

    event.preventDefault();
    (dialog.querySelector<HTMLElement>(".primary:enabled") ?? dialog).focus();
  }

  function returnFocus(event: Event): void {
    event.preventDefault();
    giveFocusBack(opener);
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop" />
        <Radix.Content
          className={`dialog ${size ?? ""}`}
          aria-describedby={undefined}
          onOpenAutoFocus={takeFocus}
          onCloseAutoFocus={returnFocus}
        >
          <form onSubmit={handleSubmit} onChange={forgetFailure}>
            <Radix.Title className="dialog-title">{title}</Radix.Title>
            <div
              className="dialog-body"
              onClickCapture={({ target }) => (target as Element).closest("button") && forgetFailure()}
            >
              {children}
              {failure && (
                <p className="complaint" role="alert">
                  {failure}
                </p>
              )}
            </div>
            {(submit || actions) && (
              <div className="dialog-actions">
                {actions}
                {!isDone && <Button onClick={onClose}>{submit ? "Cancel" : "Close"}</Button>}
                {submit && (
                  <Button
                    type="submit"
                    look={submit.danger ? "danger" : "primary"}
                    disabled={submit.disabled || busy}
                    // Work that ends between the halves of a double click must not be started again.
                    onClick={(event) => event.detail > 1 && event.preventDefault()}
                  >
                    {busy ? `${submit.label}…` : submit.label}
                  </Button>
                )}
              </div>
            )}
          </form>
          {onClose && (
            <Radix.Close className="icon-button dialog-close" aria-label="Close dialog">
              <X />
            </Radix.Close>
          )}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
