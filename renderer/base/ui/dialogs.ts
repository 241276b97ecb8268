import type { ReactNode } from "react";
import { create } from "zustand";

interface OpenDialog {
  id: number;
  node: ReactNode;
}

export const useDialogs = create<{ dialogs: OpenDialog[] }>(() => ({ dialogs: [] }));

let lastId = 0;

/** Shows what `render` returns until it calls `close`, and resolves with what it passed. */
export function showDialog<Result = never>(
  render: (close: (result?: Result) => void) => ReactNode,
): Promise<Result | undefined> {
  const id = ++lastId;
  return new Promise((resolve) => {
    const node = render((result) => {
      useDialogs.setState(({ dialogs }) => ({ dialogs: dialogs.filter((dialog) => dialog.id !== id) }));
      resolve(result);
    });
    useDialogs.setState(({ dialogs }) => ({ dialogs: [...dialogs, { id, node }] }));
  });
}
