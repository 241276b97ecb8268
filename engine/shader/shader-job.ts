import type { BlendMode, Vertex } from "../graphics/draw-options";
import type { PixelStore } from "../graphics/pixel-store";
import type { Clip } from "../graphics/raster/pen";
import type { ShaderData } from "./shader-data";

/** One draw, with all that either back end needs. Nothing in it changes afterwards but the pixels. */
export interface ShaderJob {
  shader: ShaderData;
  uniforms: Float32Array;
  images: readonly (PixelStore | undefined)[];
  target: PixelStore;
  clip: Clip;
  /** Where the surface's own corner is in the target. */
  originX: number;
  originY: number;
  /** Three for each triangle, at whole pixels of the target, with `u` and `v` in the shader's unit. */
  vertices: readonly Vertex[];
  /** Whether the triangles are known not to overlap. */
  isFlat: boolean;
  blend: BlendMode;
}

/** A graphics card. It gives false for a job that it cannot do, which the CPU then does. */
export interface Gpu {
  run(job: ShaderJob): boolean;
}
