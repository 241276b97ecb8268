import type { ReactNode } from "react";
import { useCommands } from "../../base/commands/registry";
import { useProject } from "../../model/project/store";
import { GAME_COMMANDS } from "./commands";
import { GameFrame } from "./GameFrame";
import { GameNotices } from "./GameNotices";
import { GameToolbar } from "./GameToolbar";
import { KeyboardSign } from "./KeyboardSign";
import { NoCart } from "./NoCart";
import { TimelineBar } from "./timeline/TimelineBar";
import "./preview.css";

/** The running game with its controls. */
export function PreviewPanel(): ReactNode {
  const hasCart = useProject((project) => project.entry !== undefined);
  useCommands(GAME_COMMANDS);

  return (
    <div className="preview">
      <GameToolbar enabled={hasCart} />
      {hasCart ? (
        <>
          <div className="game-stage">
            <GameFrame />
            <GameNotices linked />
          </div>
          <KeyboardSign />
          <TimelineBar />
        </>
      ) : (
        <NoCart />
      )}
    </div>
  );
}
