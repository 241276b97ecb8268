import { Keyboard } from "lucide-react";
import type { ReactNode } from "react";
import { describeKeys } from "../../base/keyboard/keys";
import { GAME_KEYS } from "../messages/game-keys";
import { usePreview } from "./state/preview-store";

/** Says where the keys go, and how to change that. */
export function KeyboardSign(): ReactNode {
  const hasKeyboard = usePreview((state) => state.hasKeyboard);
  const isPaused = usePreview((state) => state.paused);
  const isMendable = usePreview((state) => state.crashTick !== undefined);
  const invitation = isPaused ? "Click the game to give it the keyboard" : "Click the game to play";
  const idle = isMendable ? "Mend the code, and the game carries on" : invitation;

  return (
    <p className="keyboard-sign" data-held={hasKeyboard}>
      <Keyboard />
      <span className="ellipsis">{hasKeyboard ? "The game has the keyboard" : idle}</span>
      {hasKeyboard && <kbd>{describeKeys(GAME_KEYS.leave)} leaves</kbd>}
      {!hasKeyboard && !isMendable && <kbd>or press {GAME_KEYS.play}</kbd>}
    </p>
  );
}
