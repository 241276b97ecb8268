import { create } from "zustand";
import { createJSONStorage, persist } from "zustand/middleware";

/** A page by its path in docs/, and a heading in it by its anchor. */
export interface Place {
  path: string;
  anchor?: string;
}

interface ManualState {
  isOpen: boolean;
  /** Where the reader has been, ending with where they are. */
  trail: Place[];
  query: string;
  /** Counts the times that it was asked for, each of which puts the cursor in the search box. */
  calls: number;
}

/** Opening another project loads the page again, and the tutorial begins with that. */
export const useManual = create<ManualState>()(
  persist((): ManualState => ({ isOpen: false, trail: [{ path: "tutorial.md" }], query: "", calls: 0 }), {
    name: "manual",
    storage: createJSONStorage(() => sessionStorage),
    partialize: ({ isOpen, trail }) => ({ isOpen, trail }),
  }),
);

export function goTo(place: Place): void {
  useManual.setState(({ trail }) => ({ trail: [...trail, place], query: "" }));
}

export function goBack(): void {
  useManual.setState(({ trail }) => ({ trail: trail.slice(0, -1), query: "" }));
}

/** With no page, it opens where it was left. */
export function openManual(path?: string): void {
  if (path) goTo({ path });
  useManual.setState(({ calls }) => ({ isOpen: true, calls: calls + 1 }));
}

export function closeManual(): void {
  useManual.setState({ isOpen: false });
}
