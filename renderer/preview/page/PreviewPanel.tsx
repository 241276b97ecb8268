import type { ReactNode } from "react";
import { useCommands } from "../../base/commands/registry";
import { useLayout } from "../../model/layout/store";
import { useProject } from "../../model/project/store";
import { GAME_COMMANDS } from "./commands";
import { GameFrame } from "./GameFrame";
import { GameNotices } from "./GameNotices";
import { GameToolbar } from "./GameToolbar";
import { KeyboardSign } from "./KeyboardSign";
import { NoCart } from "./NoCart";
import { BringBackButton } from "./PlaceButtons";
import { StartSign } from "./StartSign";
import { TimelineBar } from "./timeline/TimelineBar";
import { GameWindow } from "./window/GameWindow";
import "./preview.css";

/** The running game with its controls. */
export function PreviewPanel(): ReactNode {
  const hasCart = useProject((project) => project.entry !== undefined);
  const isPoppedOut = useLayout((layout) => layout.gamePlace === "popped-out");
  useCommands(GAME_COMMANDS);

  return (
    <div className="preview">
      <GameToolbar enabled={hasCart} />
      {hasCart ? (
        <>
          <div className="game-stage" inert={isPoppedOut}>
            <GameFrame />
            {!isPoppedOut && <GameNotices linked />}
          </div>
          {isPoppedOut ? (
            <p className="game-away">
              <span className="ellipsis">The game is in its own window.</span>
              <BringBackButton />
            </p>
          ) : (
            <KeyboardSign />
          )}
          <StartSign />
          <TimelineBar />
          <GameWindow />
        </>
      ) : (
        <NoCart />
      )}
    </div>
  );
}
