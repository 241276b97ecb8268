import type { ReactNode } from "react";
import { CommandButton } from "../../base/commands/CommandButton";
import { useCommands } from "../../base/commands/registry";
import { showAllMaps } from "../world/world-command";
import { playFromHere, SHOWING_COMMANDS, useGameShowing } from "./level-commands";

/** A map editor's buttons for the running game. It offers their commands too. */
export function LevelButtons({ path }: { path: string }): ReactNode {
  useGameShowing();
  const commands = [...SHOWING_COMMANDS, playFromHere(path), { ...showAllMaps, keys: ["Shift+M"] }];
  useCommands(commands);
  return commands.map((command) => <CommandButton key={command.id} command={command} />);
}
