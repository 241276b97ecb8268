// The commands that choose where the game is shown.
import { Maximize2, PictureInPicture2 } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { setLayout, showEditors, showGame, useLayout } from "../../model/layout/store";
import { focusEditor } from "../../model/tabs/store";
import { GAME_KEYS } from "../messages/game-keys";
import { frameLink } from "./link/frame-link";
import { bringForward, closeGameWindow, openGameWindow } from "./link/game-window";
import { usePreview } from "./state/preview-store";

const isFilling = (): boolean => useLayout.getState().gamePlace === "filling";
const isPoppedOut = (): boolean => useLayout.getState().gamePlace === "popped-out";

export function returnToEditor(): void {
  frameLink()?.takeKeyboard();
  showEditors();
  focusEditor();
}

function fill(): void {
  setLayout({ gamePlace: "filling" });
  frameLink()?.giveKeyboard();
}

function bringBack(): void {
  const { hasKeyboard } = usePreview.getState();
  bringForward("studio");
  closeGameWindow();
  showGame();
  if (hasKeyboard) frameLink()?.giveKeyboard();
}

export const fillWindow: Command = {
  id: "game.fillWindow",
  title: "Fill the window with the game",
  icon: Maximize2,
  keys: [GAME_KEYS.fill],
  context: "anywhere",
  enabled: () => isFilling() || (frameLink() !== undefined && !isPoppedOut()),
  checked: isFilling,
  run: () => (isFilling() ? returnToEditor() : fill()),
};

export const popOut: Command = {
  id: "game.popOut",
  title: "Pop the game out to its own window",
  icon: PictureInPicture2,
  keys: [GAME_KEYS.popOut],
  context: "anywhere",
  enabled: () => frameLink() !== undefined,
  checked: isPoppedOut,
  run: () => (isPoppedOut() ? bringBack() : openGameWindow()),
};
