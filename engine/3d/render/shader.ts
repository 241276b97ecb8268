import type { Mesh } from "../mesh";
import { Pixel } from "../pixel";
import { type Slopes, valueAt } from "./slopes";
import { CUSTOM, DEPTH_KEY, INVERSE_W, U, V } from "./vertex";

/** Calls a material's `shade` with a pixel's values. */
export class Shader {
  /** The custom attributes at the current pixel, end to end. */
  readonly values: Float64Array;

  private readonly pixel = new Pixel();
  /** Rounds and clamps the four channels as it takes them. */
  private readonly channels = new Uint8ClampedArray(4);

  constructor(
    private readonly shade: (pixel: Pixel) => void,
    private readonly mesh: Mesh,
  ) {
    if (typeof shade !== "function") throw new TypeError("A material's shade is a function of a pixel.");

    const lists = Object.entries(mesh.attributes);
    this.values = new Float64Array(lists.reduce((sum, [, list]) => sum + list.length, 0) / mesh.vertexCount);

    const attributes: Record<string, Float64Array> = {};
    let start = 0;
    for (const [name, list] of lists) {
      attributes[name] = this.values.subarray(start, start + list.length / mesh.vertexCount);
      start += attributes[name].length;
    }
    this.pixel.attributes = attributes;
  }

  /** Puts the mesh's custom attributes into its vertices. */
  writeAttributes(vertices: Float64Array, stride: number): void {
    const { attributes, vertexCount } = this.mesh;
    let slot = CUSTOM;

    for (const list of Object.values(attributes)) {
      const size = list.length / vertexCount;
      for (let part = 0; part < size; part++, slot++) {
        for (let vertex = 0; vertex < vertexCount; vertex++) {
          vertices[vertex * stride + slot] = list[vertex * size + part];
        }
      }
    }
  }

  /** The word that `shade` makes of a word. */
  run(word: number, x: number, y: number, slopes: Slopes, perspective: boolean): number {
    const { pixel, values, channels, shade } = this;
    const w = 1 / valueAt(slopes, INVERSE_W, x, y);

    pixel.x = x;
    pixel.y = y;
    pixel.depth = perspective ? w : valueAt(slopes, DEPTH_KEY, x, y);
    pixel.u = valueAt(slopes, U, x, y) * w;
    pixel.v = valueAt(slopes, V, x, y) * w;
    for (let part = 0; part < values.length; part++) values[part] = valueAt(slopes, CUSTOM + part, x, y) * w;
    pixel.load(word);

    shade(pixel);

    channels[0] = pixel.red;
    channels[1] = pixel.green;
    channels[2] = pixel.blue;
    channels[3] = pixel.alpha;
    return channels[0] | (channels[1] << 8) | (channels[2] << 16) | (channels[3] << 24);
  }
}
