import { create } from "zustand";
import type { ToolOptions } from "./tools/tool";
import type { Family } from "./tools/toolbox";

export const LARGEST_BRUSH = 32;

const USUAL: ToolOptions = {
  size: 1,
  pixelPerfect: false,
  filled: false,
  density: 8,
  contiguous: true,
  mirrorX: false,
  mirrorY: false,
};

export const useToolOptions = create<Record<Family, ToolOptions>>(() => ({
  pixels: USUAL,
  map: { ...USUAL, filled: true },
}));

export function setToolOptions(family: Family, change: Partial<ToolOptions>): void {
  useToolOptions.setState((options) => ({ [family]: { ...options[family], ...change } }));
}
