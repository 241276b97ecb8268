import type { ShaderMachine } from "./machine";

export interface UniformData {
  name: string;
  /** Of an array, its elements' type. */
  type: string;
  /** Only an array has one. */
  length?: number;
  /** How many numbers it holds in all. */
  size: number;
  /** Its name in the GLSL. */
  symbol: string;
}

/** Gives what runs one pixel: from the machine's `inputs` to its `outputs`, and false if it was discarded. */
export type ShaderScript = (machine: ShaderMachine) => () => boolean;

/** A compiled shader. */
export interface ShaderData {
  unit: "pixels" | "texels";
  /** Their numbers lie one after another. The first holds the sizes of the four sources and the target. */
  uniforms: UniformData[];
  glsl: string;
  /** The body of a `ShaderScript`. An export has the function itself, so that it needs no `eval`. */
  script: string | ShaderScript;
  /** Whether it takes derivatives. */
  needsNeighbours: boolean;
}
