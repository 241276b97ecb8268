import { Redo2, Undo2 } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { redo, undo } from "./editing";
import { getDocument } from "./store";

function titled(verb: string, label?: string): string {
  return label ? `${verb} ${label.toLowerCase()}` : verb;
}

/** Undo and redo for an asset's own editor. */
export function undoCommands(path: string): [undo: Command, redo: Command] {
  const last = () => getDocument(path)?.history.past.at(-1);
  const next = () => getDocument(path)?.history.future.at(-1);
  return [
    {
      id: "edit.undo",
      title: titled("Undo", last()?.label),
      icon: Undo2,
      keys: ["Mod+Z"],
      enabled: () => last() !== undefined,
      run: () => undo(path),
    },
    {
      id: "edit.redo",
      title: titled("Redo", next()?.label),
      icon: Redo2,
      keys: ["Mod+Shift+Z", "Mod+Y"],
      enabled: () => next() !== undefined,
      run: () => redo(path),
    },
  ];
}
