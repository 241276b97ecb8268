import { runShortcut } from "../../../base/commands/shortcuts";
import { useDialogs } from "../../../base/ui/dialogs";
import { useWorkbench } from "../../../model/tabs/store";
import { readFrameMessage } from "../../messages/frame-messages";
import { isStudioShortcut } from "../../messages/game-keys";
import { frameLink } from "../link/frame-link";
import { bringForward } from "../link/game-window";
import { usePreview } from "../state/preview-store";

/** Shows the game in a frame of its own window, until the result is called. */
export function linkScreen(frame: HTMLIFrameElement, popup: Window): () => void {
  const { document } = popup;

  function onMessage({ source, data, ports }: MessageEvent<unknown>): void {
    const message = source && source === frame.contentWindow && readFrameMessage(data);
    if (!message) return;

    if (message.type === "ready") {
      frameLink()?.moveTo({ frame, port: ports[0] });
      if (document.hasFocus()) frame.contentWindow?.focus();
    } else if (message.type === "keyboard") {
      usePreview.setState({ hasKeyboard: message.held });
    } else if (message.type === "shortcut" && document.activeElement === frame) {
      if (isStudioShortcut(message.press)) runShortcut(message.press);
    }
  }

  /** For when one of the window's controls has the keyboard. */
  function onKey(event: KeyboardEvent): void {
    if (!isStudioShortcut(event)) return;

    event.preventDefault();
    if (!event.repeat) runShortcut(event);
  }

  /** A dialog or a file that is asked for here opens in the studio's window, which may be out of sight. */
  function raiseStudio(): void {
    if (document.hasFocus()) bringForward("studio");
  }

  popup.addEventListener("message", onMessage);
  popup.addEventListener("keydown", onKey);
  const subscriptions = [
    useDialogs.subscribe((now, before) => now.dialogs.length > before.dialogs.length && raiseStudio()),
    useWorkbench.subscribe((now, before) => now.reveal && now.reveal !== before.reveal && raiseStudio()),
  ];

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    frameLink()?.moveTo(undefined);
    usePreview.setState({ hasKeyboard: false });
    if (popup.closed || !document.defaultView) return;

    popup.removeEventListener("message", onMessage);
    popup.removeEventListener("keydown", onKey);
  };
}
