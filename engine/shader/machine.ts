// All that a shader's JavaScript can reach.
import { acos, asin, atan, atan2 } from "../math/arcs";
import { cos, exp, exp2, log, log2, pow, sin, tan } from "./shader-math";

/** Straight RGBA words, or with no width, an empty slot. */
export interface ShaderImage {
  width: number;
  height: number;
  words: Int32Array;
}

/** Where `inputs` has each of `Fragment`'s arguments, and then whether the triangle faces the viewer. */
export const SOURCE_INPUT = 4;
export const FACING_INPUT = 14;

/**
 * A derivative is the difference from the pixel beside this one in its 2×2 cell. So the shader is first run on
 * the two neighbours, to note what each derivative is asked of, and then on the pixel itself.
 */
export class Derivatives {
  readonly beside: number[] = [];
  readonly above: number[] = [];
  /** Where to note, or undefined in the run that counts. */
  noting: number[] | undefined = undefined;
  asked = 0;
  /** 1 if the neighbour is to the right or below, and otherwise −1. */
  across = 1;
  down = 1;

  measure(value: number, ofX: number, ofY: number): number {
    const place = this.asked++;
    if (this.noting) {
      this.noting[place] = value;
      return 0;
    }

    const [x, y] = [
      ((this.beside[place] ?? value) - value) * this.across,
      ((this.above[place] ?? value) - value) * this.down,
    ];
    return ofX && ofY ? Math.abs(x) + Math.abs(y) : ofX ? x : y;
  }
}

export class ShaderMachine {
  readonly inputs = new Float64Array(FACING_INPUT + 1);
  readonly outputs = new Float64Array(4);
  readonly uniforms: Float32Array;
  readonly derivatives = new Derivatives();
  images: readonly ShaderImage[] = [];

  constructor(uniformCount: number) {
    this.uniforms = new Float32Array(uniformCount);
    Object.assign(this, { sin, cos, tan, asin, acos, atan, atan2, exp, log, exp2, log2, pow });
  }

  /** Puts a pixel in `outputs`, premultiplied. Outside its image it is transparent. */
  readonly texel = (slot: number, x: number, y: number): void => {
    const { outputs } = this;
    const { width, height, words } = this.images[slot];
    const word = x >= 0 && x < width && y >= 0 && y < height ? words[y * width + x] : 0;
    const scale = (word >>> 24) / (255 * 255);

    outputs[0] = (word & 255) * scale;
    outputs[1] = ((word >> 8) & 255) * scale;
    outputs[2] = ((word >> 16) & 255) * scale;
    outputs[3] = (word >>> 24) / 255;
  };

  readonly dfdx = (value: number): number => this.derivatives.measure(value, 1, 0);
  readonly dfdy = (value: number): number => this.derivatives.measure(value, 0, 1);
  readonly fwidth = (value: number): number => this.derivatives.measure(value, 1, 1);
}
