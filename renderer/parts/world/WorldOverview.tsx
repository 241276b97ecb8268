import "./world.css";
import { Map as MapIcon, Maximize, Redo2, Undo2 } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useState } from "react";
import { matchesKeys } from "../../base/keyboard/keys";
import { REDO_KEYS, UNDO_KEYS } from "../../base/keyboard/own-keys";
import { IconButton } from "../../base/ui/Button";
import { Dialog } from "../../base/ui/Dialog";
import { EmptyState } from "../../base/ui/Notices";
import { useChanges } from "../../model/changes/change";
import { listingOf } from "../../model/game/start";
import { useWorkbench } from "../../model/tabs/store";
import { useWorld } from "./use-world";
import { useWorldView } from "./use-world-view";
import { WorldBoard } from "./WorldBoard";
import { nextLayoutChange } from "./world-edits";

/** All the game's maps, laid out as a world. It closes with the name of the one to open, if any. */
export default function WorldOverview({ close }: { close(map?: string): void }): ReactNode {
  const world = useWorld();
  const { maps } = world;
  const [board, setBoard] = useState<HTMLDivElement | null>(null);
  const viewing = useWorldView(board, maps);
  const [name, choose] = useState(
    () => maps.find((map) => listingOf(map.name)?.path === useWorkbench.getState().active)?.name,
  );
  const chosen = maps.find((map) => map.name === name) ?? maps.at(0);
  useChanges();

  function undoByKey(event: KeyboardEvent): void {
    const isPressed = (keys: readonly string[]): boolean => keys.some((each) => matchesKeys(event, each));
    if (!isPressed([...UNDO_KEYS, ...REDO_KEYS])) return;

    event.preventDefault();
    world.step(isPressed(UNDO_KEYS) ? "undo" : "redo");
  }

  const actions = (
    <div className="world-actions">
      <IconButton
        icon={Undo2}
        label="Undo"
        keys={UNDO_KEYS[0]}
        disabled={!nextLayoutChange("undo")}
        onClick={() => world.step("undo")}
      />
      <IconButton
        icon={Redo2}
        label="Redo"
        keys={REDO_KEYS[0]}
        disabled={!nextLayoutChange("redo")}
        onClick={() => world.step("redo")}
      />
      <IconButton icon={Maximize} label="Show all" keys="0" onClick={viewing.fit} />
      <span className="ellipsis" role="status">
        {chosen?.name} {chosen?.isPlaced ? `is at ${chosen.x}, ${chosen.y}` : "has no place in the world yet"}
      </span>
    </div>
  );

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of all that is in the dialog
    <div onKeyDown={undoByKey} hidden>
      <Dialog
        title="All maps"
        size="large"
        onClose={() => close()}
        isDone
        actions={chosen && actions}
        submit={chosen && { label: "Open the map", run: () => close(chosen.name) }}
      >
        {chosen ? (
          <>
            <WorldBoard
              ref={setBoard}
              world={world}
              viewing={viewing}
              chosen={chosen.name}
              onChoose={choose}
              onOpen={close}
            />
            <p className="soft">
              Drag a map to place it, with Alt for no snapping. The arrows choose a map, Shift and the arrows
              move it, Enter opens it, and Delete takes it out of the world.
            </p>
          </>
        ) : (
          <EmptyState
            icon={MapIcon}
            title="The game has no maps yet"
            hint="Make one with the + button above the files."
          />
        )}
        {world.failure && (
          <p className="complaint" role="alert">
            {world.failure}
          </p>
        )}
      </Dialog>
    </div>
  );
}
