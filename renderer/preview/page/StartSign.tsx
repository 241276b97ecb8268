import { CirclePlay, X } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton } from "../../base/commands/CommandButton";
import { useStart } from "../../model/game/start";
import { clearStart } from "./commands";
import { usePreview } from "./state/preview-store";

/** Says where the game starts, while that is not its beginning, and why it did not if it did not. */
export function StartSign(): ReactNode {
  const start = useStart((state) => state.start);
  const use = usePreview((state) => state.startUse);
  if (!start) return null;

  return (
    <div className="start-sign" role="status" aria-label="Start">
      <CirclePlay />
      <span className="ellipsis">
        Starts in {start.map} at {start.column}, {start.row}
      </span>
      <CommandButton small command={clearStart} icon={X} />
      {use === "unread" && (
        <p>
          The cart does not ask for this yet. Where it places the player, write{" "}
          <code>const {"{ x, y }"} = game.startPlace ?? usualPlace</code>
        </p>
      )}
      {use === "unshown" && <p>The game has not shown this map. It may not be one of its levels.</p>}
    </div>
  );
}
