import { create } from "zustand";
import { movedPath } from "../../../engine/formats/files/project-paths";
import { commitDrafts } from "../../base/ui/drafts";

/** A place in a text file. Both count from 1. */
export interface Place {
  line: number;
  column?: number;
}

export type BottomPanel = "console" | "problems" | "inspector";

interface WorkbenchState {
  /** The paths of the open files, in the order of their tabs. */
  tabs: readonly string[];
  active?: string;
  /** The last request to go to a file, and to `place` in it. The code editor clears one that it has met. */
  reveal?: { path: string; place?: Place };
  /** A request that the editor takes the keyboard. The editor area clears it. */
  wantsKeyboard?: boolean;
  panel: BottomPanel;
  /** Counts the times that a panel was asked for, each of which uncovers it. */
  panelCalls: number;
}

export const useWorkbench = create<WorkbenchState>(() => ({ tabs: [], panel: "console", panelCalls: 0 }));

/** Shows a file in its editor. With `focus: false` the keyboard stays where it is. */
export function openFile(
  path: string,
  { place, focus = true }: { place?: Place; focus?: boolean } = {},
): void {
  commitDrafts();
  useWorkbench.setState(({ tabs }) => ({
    tabs: tabs.includes(path) ? tabs : [...tabs, path],
    active: path,
    reveal: focus ? { path, place } : undefined,
    wantsKeyboard: focus,
  }));
}

/** Gives the keyboard to the editor that is shown, if there is one. */
export function focusEditor(): void {
  const { active } = useWorkbench.getState();
  if (active) openFile(active);
}

/** Closes tabs. Their documents stay, with their undo history. */
export function closeTabs(shouldClose: (path: string) => boolean): void {
  commitDrafts();
  useWorkbench.setState(({ tabs, active }) => {
    const kept = tabs.filter((path) => !shouldClose(path));
    if (active === undefined || kept.includes(active)) return { tabs: kept };

    const next = tabs.slice(tabs.indexOf(active)).find((path) => kept.includes(path));
    return { tabs: kept, active: next ?? kept.at(-1) };
  });
}

const moveListeners = new Set<(from: string, to: string) => void>();

/** Reports each file or folder that is renamed or moved, just before its tabs follow it. */
export function onPathMoved(listener: (from: string, to: string) => void): void {
  moveListeners.add(listener);
}

export function moveTabs(from: string, to: string): void {
  for (const listener of moveListeners) listener(from, to);
  useWorkbench.setState(({ tabs, active }) => ({
    tabs: [...new Set(tabs.map((path) => movedPath(path, from, to)))],
    active: active && movedPath(active, from, to),
  }));
}

export function showPanel(panel: BottomPanel): void {
  useWorkbench.setState(({ panelCalls }) => ({ panel, panelCalls: panelCalls + 1 }));
}

/** Gives each file a tab, so that no unsaved edit to code is out of sight. */
export function keepInSight(paths: readonly string[]): void {
  const { tabs } = useWorkbench.getState();
  const unseen = paths.filter((path) => !tabs.includes(path));
  if (unseen.length > 0) useWorkbench.setState({ tabs: [...tabs, ...unseen] });
}
