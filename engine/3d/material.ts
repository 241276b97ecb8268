import type { Color } from "../graphics/color";
import type { BlendMode } from "../graphics/draw-options";
import type { Surface } from "../graphics/surface";
import type { Point } from "../math/vec";
import type { Pixel } from "./pixel";

/** How a new value must compare with the stored one for a test to pass. */
export type Comparison =
  "never" | "less" | "equal" | "less-or-equal" | "greater" | "not-equal" | "greater-or-equal" | "always";

/** What becomes of a stencil value. `"increment"` and `"decrement"` stop at 255 and 0. */
export type StencilOperation =
  "keep" | "zero" | "replace" | "invert" | "increment" | "decrement" | "increment-wrap" | "decrement-wrap";

/** How a material tests and changes the stencil: a number from 0 to 255 at each pixel, 0 as a render starts. */
export interface Stencil {
  /** How `reference` must compare with the stored value. `"always"` by default. */
  test?: Comparison;
  /** What is compared, and what `"replace"` stores. 0 by default. */
  reference?: number;
  /** The bits that are compared. 255 by default. */
  readMask?: number;
  /** The bits that may change. 255 by default. */
  writeMask?: number;
  /** Done where this test fails. `"keep"` by default. */
  fail?: StencilOperation;
  /** Done where this test passes and the depth test fails. `"keep"` by default. */
  depthFail?: StencilOperation;
  /** Done where both pass. `"keep"` by default. */
  pass?: StencilOperation;
}

/** How a model looks. A pixel is `texture` × `color` × the mesh's colours × the scene's light. */
export interface Material {
  /** White by default. */
  color?: Color;
  /** Opacity, from 0 to 1. 1 by default. */
  alpha?: number;
  /** Any surface, laid on by the mesh's `uvs`. The texels that `draw` would leave out make holes. */
  texture?: Surface;
  /** What lies past the texture's edge: its outermost texels (`"clamp"`, the default), or the texture again. */
  wrap?: "clamp" | "repeat";
  /** Multiplies the mesh's `uvs`: with `wrap: "repeat"`, how many times the texture fits. */
  uvScale?: Point;
  /** Added to the `uvs` after `uvScale`, to scroll the texture or choose a part of it. */
  uvOffset?: Point;
  /** `false` ignores the scene's light. */
  lit?: boolean;
  /** How it mixes with what is behind it. Naming any, even `"normal"`, makes it count as translucent. */
  blend?: BlendMode;
  /** The faces that are left out. `"back"` by default. */
  cull?: "back" | "front" | "none";
  /** How a pixel's depth must compare with the one drawn there. `"less"`, which is nearer, by default. */
  depthTest?: Comparison;
  /** Whether its pixels record their depth. By default they do, unless it is translucent. */
  depthWrite?: boolean;
  /** `false` changes only the depth and the stencil. */
  colorWrite?: boolean;
  /** Its use of the stencil. */
  stencil?: Stencil;
  /** Takes the place of `stencil` on back faces. */
  backStencil?: Stencil;
  /**
   * Called for each pixel before it is drawn, to change its colour.
   *
   * @example
   * model.material.shade = (pixel) => {
   *   pixel.red = 255 * pixel.attributes.heat[0];
   * };
   */
  shade?: (pixel: Pixel) => void;
}
