import { brushOn } from "../graphics/paint/brush";
import { Sampler, Walk } from "../graphics/paint/sampler";
import { eachTriangle, TriangleWalker, VALUE_COUNT } from "../graphics/paint/triangle-walker";
import type { PixelStore } from "../graphics/pixel-store";
import { FACING_INPUT, type ShaderImage, ShaderMachine, SOURCE_INPUT } from "./machine";
import type { ShaderData, ShaderScript } from "./shader-data";
import type { ShaderJob } from "./shader-job";

interface Loaded {
  machine: ShaderMachine;
  run(): boolean;
}

const NO_IMAGE: ShaderImage = { width: 0, height: 0, words: /* @__PURE__ */ new Int32Array(0) };
const loaded = /* @__PURE__ */ new WeakMap<ShaderData, Loaded>();
const copies = /* @__PURE__ */ new WeakMap<PixelStore, Int32Array>();

function load(shader: ShaderData, uniformCount: number): Loaded {
  const known = loaded.get(shader);
  if (known) return known;

  const { script } = shader;
  const machine = new ShaderMachine(uniformCount);
  const made = {
    machine,
    run: (typeof script === "string" ? (new Function("machine", script) as ShaderScript) : script)(machine),
  };
  loaded.set(shader, made);
  return made;
}

/** A store's pixels as RGBA words. An indexed one's, and the target's own, are a copy. */
export function imageOf(store: PixelStore | undefined, target?: PixelStore): ShaderImage {
  if (!store) return NO_IMAGE;

  store.beginRead();
  if (!store.indexed && store !== target) return store;

  const { width, height } = store;
  const words = copies.get(store) ?? new Int32Array(width * height);
  const [sampler, walk] = [
    new Sampler().aim(store, undefined, {}),
    Object.assign(new Walk(), { stepU: 1, stepV: 0 }),
  ];
  for (let y = 0; y < height; y++, walk.v++) sampler.readWords(words.subarray(y * width), width, walk);
  copies.set(store, words);
  return { width, height, words };
}

function byteOf(value: number): number {
  return value >= 1 ? 255 : value > 0 ? (value * 255 + 0.5) | 0 : 0;
}

/** A shader's colours are premultiplied, and a surface's are not. */
function wordOf(color: Float64Array): number {
  const alpha = Math.min(color[3], 1);
  if (!(color[3] > 0)) return 0;
  return (
    byteOf(color[0] / alpha) |
    (byteOf(color[1] / alpha) << 8) |
    (byteOf(color[2] / alpha) << 16) |
    (byteOf(alpha) << 24)
  );
}

/** A colour that is brighter than it is opaque adds light, and so needs the one below it. */
function isGlowing(color: Float64Array): boolean {
  return color[3] < 1 && Math.max(color[0], color[1], color[2]) > color[3] + 1e-6;
}

function layOver(color: Float64Array, under: number, keepsUnder: boolean): void {
  const alpha = Math.max(color[3], 0) || 0;
  const shown = ((under >>> 24) / 255) * (keepsUnder ? 1 : 1 - alpha);
  for (let channel = 0; channel < 3; channel++)
    color[channel] = Math.max(color[channel], 0) + (((under >> (8 * channel)) & 255) / 255) * shown;
  color[3] = alpha + shown;
}

export function runOnCpu(job: ShaderJob, palette: Int32Array): void {
  const { shader, uniforms, target, originX, originY, blend } = job;
  const { machine, run } = load(shader, uniforms.length);
  const { inputs, outputs, derivatives } = machine;
  machine.uniforms.set(uniforms);
  machine.images = [0, 1, 2, 3].map((slot) => imageOf(job.images[slot], target));

  const brush = brushOn(target, { blend });
  const { words } = brush;
  const canGlow = blend === "normal" || blend === "add";

  function runAt(x: number, y: number, along: number, below: number): boolean {
    const { values, steps, downs } = walker;
    inputs[0] = x + along + 0.5 - originX;
    inputs[1] = y + below + 0.5 - originY;
    for (let value = 0; value < VALUE_COUNT; value++)
      inputs[SOURCE_INPUT + value] = values[value] + steps[value] * along + downs[value] * below;
    derivatives.asked = 0;
    return run();
  }

  function visitNeighbours(x: number, y: number, along: number): void {
    derivatives.across = (x + along) % 2 === 0 ? 1 : -1;
    derivatives.down = y % 2 === 0 ? 1 : -1;
    derivatives.noting = derivatives.beside;
    runAt(x, y, along + derivatives.across, 0);
    derivatives.noting = derivatives.above;
    runAt(x, y, along, derivatives.down);
    derivatives.noting = undefined;
  }

  function shadeRun(x: number, y: number, count: number): void {
    const offset = y * target.width + x;
    let first = 0;
    inputs[3] = 1;
    inputs[FACING_INPUT] = walker.isClockwise ? 1 : 0;

    for (let along = 0; along < count; along++) {
      if (shader.needsNeighbours) visitNeighbours(x, y, along);
      const isKept = runAt(x, y, along, 0);
      if (isKept && !(canGlow && isGlowing(outputs))) {
        words[along - first] = wordOf(outputs);
        continue;
      }

      brush.lay(offset + first, along - first);
      first = along + 1;
      if (!isKept) continue;

      layOver(
        outputs,
        target.indexed ? palette[target.bytes[offset + along]] : target.words[offset + along],
        blend === "add",
      );
      brush.replace(offset + along, wordOf(outputs));
    }
    brush.lay(offset + first, count - first);
  }

  const walker: TriangleWalker = new TriangleWalker(job.clip, 0, 0, shadeRun);
  eachTriangle(job.vertices, undefined, walker.walk);
}
