import { create } from "zustand";
import type { Problem } from "../../../../engine/problems/problem";
import type { OverlayChoice, StartUse, UnappliedStatus } from "../../messages/frame-messages";

export interface PreviewState {
  paused: boolean;
  overlays: OverlayChoice;
  /** Whether a long tick is waited for, and not stopped. */
  debugging: boolean;
  hasKeyboard: boolean;
  /** How many times the frame has been loaded again after its process died. */
  revivals: number;
  /** Whether there is a picture on the display. */
  started: boolean;
  /** How far a long replay has come, from 0 to 1. */
  replayed?: number;
  /** What stopped the game. */
  crash?: Problem;
  /** The tick in which that happened, unless it was during the setup. */
  crashTick?: number;
  /** The lines that an edit changed to no effect, and what stopped a replay of them, if anything did. */
  unapplied?: { lines: UnappliedStatus["lines"]; crash?: Problem };
  canTakeBack?: boolean;
  /** Whether the last edit had the input played again. */
  wasReplayed?: boolean;
  /** Whether the past is on the display, and an edit waits at the run's end. */
  isEditAhead?: boolean;
  /** What the cart has made of the cell that it was played from. */
  startUse?: StartUse;
  /** The first reason why the newest code does not compile. */
  buildError?: Problem;
}

export const usePreview = create<PreviewState>(() => ({
  paused: false,
  overlays: { fps: false, pipeline: false, palette: false },
  debugging: false,
  hasKeyboard: false,
  revivals: 0,
  started: false,
}));
