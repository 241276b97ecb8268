import type { Scheduler } from "../console/time/scheduler";
import type { Color } from "../graphics/color";
import type { DrawableMap } from "../graphics/drawable-map";
import type { Palette } from "../graphics/palette";
import type { Surface } from "../graphics/surface";
import type { Random } from "../math/random";
import type { Gpu } from "../shader/shader-job";

/**
 * What code that is given no console needs of one: `new Surface` finds its palette here, and `Math.random` its
 * generator. Whatever only draws, such as an editor, gives the colours alone.
 */
export interface CurrentConsole {
  palette: Palette;
  transparentColor: Color | undefined;
  readonly tick?: number;
  readonly startTime?: number;
  readonly random?: Random;
  readonly scheduler?: Scheduler;
  readonly gpuInUse?: Gpu;
  readonly mapObserver?: MapObserver;
  /** Tells the game's maker of a mistake that need not stop it, and gives false if it must be told later. */
  warn?(message: string): boolean;
}

/** What the studio is told, so that it can show the game on its maps. No other console has one. */
export interface MapObserver {
  /** `x` and `y` are as `drawMap` was given them. */
  noteDrawn(map: DrawableMap, surface: Surface, x: number, y: number): void;
  notePlayer(map: DrawableMap, player: { x: number; y: number; width?: number; height?: number }): void;
  noteStartRead(): void;
}

let current: CurrentConsole | undefined;

/** The console whose code is running, if any is. */
export function currentConsole(): CurrentConsole | undefined {
  return current;
}

/** Returns the one before it, which the caller puts back when it is done. */
export function setCurrentConsole(next: CurrentConsole | undefined): CurrentConsole | undefined {
  const previous = current;
  current = next;
  return previous;
}
