import { USUAL_SIZE } from "../../../engine/console/playground-size";
import type { UniformData } from "../../../engine/shader/shader-data";
import { viewState } from "../../parts/canvas/view-state";

export interface KeyBinding {
  /** The key's place, and what it is called. */
  code: string;
  label: string;
  name: string;
  value: readonly number[];
}

export interface PlaygroundSettings {
  width: number;
  height: number;
  /** A CSS colour, or nothing for a transparent ground. */
  background: string;
  isPaused: boolean;
  /** The time when it was last paused or started. */
  time: number;
  /** A project path for each slot, or nothing for its sample. */
  images: readonly string[];
  uniforms: Readonly<Record<string, readonly number[]>>;
  bindings: readonly KeyBinding[];
}

export const playgrounds = viewState<PlaygroundSettings>({
  ...USUAL_SIZE,
  background: "",
  isPaused: false,
  time: 0,
  images: ["", "", "", ""],
  uniforms: {},
  bindings: [],
});

/** Zero, as in a game, until it is set. A value that was set for an earlier type does not count. */
export function valueOfUniform(
  { uniforms }: PlaygroundSettings,
  { name, size }: UniformData,
): readonly number[] {
  return uniforms[name]?.length === size ? uniforms[name] : Array(size).fill(0);
}

export function setUniform(path: string, name: string, value: readonly number[]): void {
  playgrounds.set(path, { uniforms: { ...playgrounds.get(path).uniforms, [name]: value } });
}
