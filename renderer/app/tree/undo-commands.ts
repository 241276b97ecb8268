import { Redo2, Undo2 } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { REDO_KEYS, UNDO_KEYS } from "../../base/keyboard/own-keys";
import { nextFileChange, travel } from "../../model/changes/travelling";
import { titled } from "../../model/changes/undo-commands";
import type { Direction } from "../../model/documents/undo-history";

function travelling(direction: Direction, verb: string, command: Pick<Command, "icon" | "keys">): Command {
  const change = nextFileChange(direction);
  return {
    ...command,
    id: `files.${direction}`,
    title: change ? titled(verb, change.label) : `${verb} a change to the files`,
    context: "tree",
    enabled: () => change !== undefined,
    run: () => change && travel(change, direction),
  };
}

/** Undo and redo for what the tree does to the project's files. */
export function fileUndoCommands(): Command[] {
  return [
    travelling("undo", "Undo", { icon: Undo2, keys: UNDO_KEYS }),
    travelling("redo", "Redo", { icon: Redo2, keys: REDO_KEYS }),
  ];
}
