import type { ReactNode } from "react";
import { CommandButton } from "../../base/commands/CommandButton";
import { useCommands } from "../../base/commands/registry";
import { showAllMaps } from "../world/world-command";
import { playFromHere, SHOWING_COMMANDS, useGameShowing } from "./level-commands";
import type { ShownMap } from "./shown-map";

/** A map editor's buttons for the running game. It offers their commands too. */
export function LevelButtons({ map }: { map: ShownMap }): ReactNode {
  useGameShowing();
  const commands = [...SHOWING_COMMANDS, playFromHere(map), { ...showAllMaps, keys: ["Shift+M"] }];
  useCommands(commands);
  return (
    <div className="level-buttons">
      <span>Game</span>
      {commands.map((command) => (
        <CommandButton key={command.id} command={command} />
      ))}
    </div>
  );
}
