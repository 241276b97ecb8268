// Brushes and the clipboard hold tiles by their symbols too, and are no files.
import type { SideEffect } from "../documents/undo-history";

type Listener = (from: string, to: string) => void;

const listeners: Listener[] = [];

export function onSymbolRenamed(listener: Listener): void {
  listeners.push(listener);
}

export function symbolRename(from: string, to: string): SideEffect {
  const tell = (before: string, after: string): void => {
    for (const listener of listeners) listener(before, after);
  };
  return { redo: () => tell(from, to), undo: () => tell(to, from) };
}
