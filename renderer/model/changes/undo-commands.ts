import { Redo2, Undo2 } from "lucide-react";
import type { Command } from "../../base/commands/registry";
import { REDO_KEYS, UNDO_KEYS } from "../../base/keyboard/own-keys";
import { getDocument } from "../documents/store";
import { changeAt, stepIn } from "./travelling";

export function titled(verb: string, label?: string): string {
  return label ? `${verb} ${label[0].toLowerCase()}${label.slice(1)}` : verb;
}

/** Undo and redo for an asset's own editor. */
export function undoCommands(path: string): [undo: Command, redo: Command] {
  const last = () => changeAt(path, "undo") ?? getDocument(path)?.history.past.at(-1);
  const next = () => changeAt(path, "redo") ?? getDocument(path)?.history.future.at(-1);
  return [
    {
      id: "edit.undo",
      title: titled("Undo", last()?.label),
      icon: Undo2,
      keys: UNDO_KEYS,
      context: "workbench",
      enabled: () => last() !== undefined,
      run: () => stepIn(path, "undo"),
    },
    {
      id: "edit.redo",
      title: titled("Redo", next()?.label),
      icon: Redo2,
      keys: REDO_KEYS,
      context: "workbench",
      enabled: () => next() !== undefined,
      run: () => stepIn(path, "redo"),
    },
  ];
}
