// Undo and redo in code. A step that is part of a change to many files is taken in all of them.
import { KeyCode, KeyMod } from "monaco-editor/editor";
import { reportFailure } from "../../base/ui/toasts";
import type { Change } from "../../model/changes/change";
import { changeAt, travel } from "../../model/changes/travelling";
import type { Direction } from "../../model/documents/undo-history";
import { PROJECT_SCHEME, pathOf } from "./models/addresses";
import { fileFor } from "./models/open-files";
import { view } from "./view";

const KEYS: [Direction, number][] = [
  ["undo", KeyMod.CtrlCmd | KeyCode.KeyZ],
  ["redo", KeyMod.CtrlCmd | KeyMod.Shift | KeyCode.KeyZ],
  ["redo", KeyMod.CtrlCmd | KeyCode.KeyY],
];

function shownPath(): string {
  const uri = view.getModel()?.uri;
  return uri?.scheme === PROJECT_SCHEME ? pathOf(uri) : "";
}

export function nextChange(direction: Direction): Change | undefined {
  return changeAt(shownPath(), direction);
}

export function canStep(direction: Direction): boolean {
  return nextChange(direction) !== undefined || (fileFor(shownPath())?.canStep(direction) ?? false);
}

export function step(direction: Direction): void {
  const change = nextChange(direction);
  if (change) travel(change, direction).catch(reportFailure);
  else if (canStep(direction)) view.trigger("command", direction, undefined);
}

for (const [direction, keys] of KEYS) view.addCommand(keys, () => step(direction), "editorTextFocus");
