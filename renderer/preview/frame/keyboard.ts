import { isStudioShortcut } from "../messages/game-keys";
import { tellStudio } from "./outbox";

function forwardShortcut(event: KeyboardEvent): void {
  if (!isStudioShortcut(event)) return;

  event.preventDefault();
  event.stopImmediatePropagation();
  if (event.repeat) return;

  const { key, code, ctrlKey, metaKey, altKey, shiftKey } = event;
  tellStudio({ type: "shortcut", press: { key, code, ctrlKey, metaKey, altKey, shiftKey } });
}

/** Tells the studio when the game has the keyboard, and passes it the shortcuts that stay its own. */
export function shareKeyboard(): void {
  addEventListener("keydown", forwardShortcut, { capture: true });
  addEventListener("pointerdown", () => focus(), { capture: true });
  addEventListener("focus", () => tellStudio({ type: "keyboard", held: true }));
  addEventListener("blur", () => tellStudio({ type: "keyboard", held: false }));
  tellStudio({ type: "keyboard", held: document.hasFocus() });
}
