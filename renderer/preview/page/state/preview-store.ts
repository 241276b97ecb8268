import { create } from "zustand";
import type { Problem } from "../../../../engine/problems/problem";
import type { OverlayChoice } from "../../messages/frame-messages";

export interface PreviewState {
  paused: boolean;
  overlays: OverlayChoice;
  /** Whether a long tick is waited for, and not stopped. */
  debugging: boolean;
  hasKeyboard: boolean;
  /** Whether there is a picture on the display. */
  started: boolean;
  /** How far a long reload has come, from 0 to 1. */
  replayed?: number;
  /** What stopped the game. */
  crash?: Problem;
  /** The tick in which that happened, unless it was during the setup. */
  crashTick?: number;
  /** The first reason why the newest code does not compile. */
  buildError?: Problem;
}

export const usePreview = create<PreviewState>(() => ({
  paused: false,
  overlays: { fps: false, pipeline: false, palette: false },
  debugging: false,
  hasKeyboard: false,
  started: false,
}));
