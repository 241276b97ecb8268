import { Keyboard } from "lucide-react";
import type { ReactNode } from "react";
import { describeKeys } from "../../base/keyboard/keys";
import { GAME_KEYS } from "../messages/game-keys";
import { usePreview } from "./state/preview-store";

/** Says where the keys go, and how to change that. */
export function KeyboardSign(): ReactNode {
  const hasKeyboard = usePreview((state) => state.hasKeyboard);
  const halted = usePreview((state) => state.paused || state.crash !== undefined);
  const invitation = halted ? "Click the game to give it the keyboard" : "Click the game to play";

  return (
    <p className="keyboard-sign" data-held={hasKeyboard}>
      <Keyboard />
      <span className="ellipsis">{hasKeyboard ? "The game has the keyboard" : invitation}</span>
      <kbd>{hasKeyboard ? `${describeKeys(GAME_KEYS.leave)} leaves` : `or press ${GAME_KEYS.play}`}</kbd>
    </p>
  );
}
