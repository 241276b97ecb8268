import { type ReactNode, useEffect } from "react";
import { useCommands } from "../../base/commands/registry";
import { useProject } from "../../model/project/store";
import { GAME_KEYS } from "../messages/game-keys";
import { overlayToggles, pause, play, restart } from "./commands";
import { GameFrame } from "./GameFrame";
import { GameNotices } from "./GameNotices";
import { frameLink } from "./link/frame-link";
import { NoCart } from "./NoCart";
import { usePreview } from "./state/preview-store";
import "./preview.css";

const COMMANDS = [play, pause, restart, ...overlayToggles];

/** The game alone, filling the window. It takes the keyboard as soon as it runs. */
export function PlayView(): ReactNode {
  const hasCart = useProject((project) => project.entry !== undefined);
  const started = usePreview((state) => state.started);
  const paused = usePreview((state) => state.paused);
  useCommands(COMMANDS);

  useEffect(() => {
    if (started) frameLink()?.giveKeyboard();
  }, [started]);

  return (
    <main className="play-view">
      {hasCart ? (
        <div className="game-stage">
          <GameFrame />
          {paused && <p className="paused-sign">Paused: {GAME_KEYS.pause} goes on</p>}
          <GameNotices linked={false} />
        </div>
      ) : (
        <NoCart />
      )}
    </main>
  );
}
