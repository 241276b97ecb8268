import type { TriangleOptions, Vertex } from "../draw-options";
import type { Pen } from "../raster/pen";
import { brushOn } from "./brush";
import { Sampler, Walk } from "./sampler";
import { eachTriangle, RED, TriangleWalker, U, V } from "./triangle-walker";

const sampler = /* @__PURE__ */ new Sampler();
const walk = /* @__PURE__ */ new Walk();

function tint(words: Int32Array, count: number, { values, steps }: TriangleWalker): void {
  for (let done = 0; done < count; done++) {
    let word = 0;
    for (let channel = 0; channel < 4; channel++) {
      const part = Math.min(Math.max(values[RED + channel] + steps[RED + channel] * done, 0), 1);
      word |= (((words[done] >> (8 * channel)) & 255) * part + 0.5) << (8 * channel);
    }
    words[done] = word;
  }
}

export function drawTriangles(
  pen: Pen,
  shiftX: number,
  shiftY: number,
  vertices: readonly Vertex[],
  options: TriangleOptions = {},
): void {
  const { source, indices, wrap } = options;
  if (source && !source.pixels)
    throw new TypeError("The source of triangles is a Surface, such as a sprite's frame().");

  const { store } = pen;
  if (source) sampler.aim(source.pixels, store, options, wrap === "repeat");
  const brush = brushOn(store, options);
  const isTinted = vertices.some(({ color }) => color !== undefined);
  const keepsIndices = source && !isTinted && brush.isPlain && sampler.keepsIndicesOn(store);

  const walker = new TriangleWalker(pen, shiftX, shiftY, (x, y, count) => {
    walk.u = walker.values[U];
    walk.v = walker.values[V];
    walk.stepU = walker.steps[U];
    walk.stepV = walker.steps[V];
    if (keepsIndices) return sampler.copyIndices(store, y * store.width + x, count, walk);

    if (source) sampler.readWords(brush.words, count, walk);
    else brush.words.fill(-1, 0, count);
    if (isTinted) tint(brush.words, count, walker);
    brush.lay(y * store.width + x, count);
  });
  eachTriangle(vertices, indices, walker.walk);
}
