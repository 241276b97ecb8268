import { flushSync } from "react-dom";
import { create } from "zustand";

export interface Layout {
  /** Whether the project tree, the game and the console have made way for the editors. */
  isFolded: boolean;
  gamePlace: "panel" | "filling" | "popped-out";
}

/** Which parts of the workbench are shown. Their sizes are preferences, which none of this changes. */
export const useLayout = create<Layout>(() => ({ isFolded: false, gamePlace: "panel" }));

/** What it uncovers can take the keyboard as soon as this returns. */
export function setLayout(change: Partial<Layout>): void {
  flushSync(() => useLayout.setState(change));
}

export function isGameFolded({ isFolded, gamePlace }: Layout = useLayout.getState()): boolean {
  return isFolded && gamePlace === "panel";
}

export function showGame(): void {
  if (isGameFolded()) setLayout({ isFolded: false });
}

export function showEditors(): void {
  if (useLayout.getState().gamePlace === "filling") setLayout({ gamePlace: "panel" });
}
