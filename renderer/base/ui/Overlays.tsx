import { CircleAlert, CircleCheck, X } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { Button, IconButton } from "./Button";
import { useDialogs } from "./dialogs";
import { dismissToast, type Toast, useToasts } from "./toasts";

function ToastView({ toast }: { toast: Toast }): ReactNode {
  const { tone, message, action } = toast;

  function act(): void {
    dismissToast(toast);
    action?.run();
  }

  return (
    <div className={`toast ${tone}`} role={tone === "error" ? "alert" : "status"}>
      {tone === "error" ? <CircleAlert /> : <CircleCheck />}
      <p>{message}</p>
      {action && <Button onClick={act}>{action.label}</Button>}
      <IconButton small icon={X} label="Dismiss" side="top" onClick={() => dismissToast(toast)} />
    </div>
  );
}

export function Toasts(): ReactNode {
  const { toasts } = useToasts();
  return (
    <div className="toasts">
      {toasts.map((toast) => (
        <ToastView key={toast.message} toast={toast} />
      ))}
    </div>
  );
}

/** The open dialogs and the toasts. */
export function Overlays(): ReactNode {
  const { dialogs } = useDialogs();
  return (
    <>
      {dialogs.map(({ id, node }) => (
        <Fragment key={id}>{node}</Fragment>
      ))}
      <Toasts />
    </>
  );
}
