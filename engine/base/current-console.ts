import type { Scheduler } from "../console/time/scheduler";
import type { Color } from "../graphics/color";
import type { Palette } from "../graphics/palette";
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
  /** Tells the game's maker of a mistake that need not stop it, and gives false if it must be told later. */
  warn?(message: string): boolean;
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
