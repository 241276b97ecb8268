import { create } from "zustand";
import type { Layer, Watch } from "../../messages/frame-messages";

export interface InspectorState {
  /** The frame reports all this only while someone is looking. */
  open: boolean;
  watches: readonly Watch[];
  /** Milliseconds of update and of render by turns, oldest first. */
  costs: readonly number[];
  layers: readonly Layer[];
}

export const useInspector = create<InspectorState>(() => ({
  open: false,
  watches: [],
  costs: [],
  layers: [],
}));
