import { currentConsole } from "../base/current-console";
import { currentColors } from "../graphics/colors-in-use";
import type { Area, Vertex } from "../graphics/draw-options";
import { blenderOf } from "../graphics/paint/blend-modes";
import { eachTriangle } from "../graphics/paint/triangle-walker";
import type { Surface } from "../graphics/surface";
import { runOnCpu } from "./run-on-cpu";
import type { Shader, ShaderOptions } from "./shader";
import type { ShaderJob } from "./shader-job";
import { uniformNumbers } from "./uniforms";

const IMAGE_SLOTS = 4;

function draw(
  surface: Surface,
  shader: Shader,
  corners: readonly Vertex[],
  options: ShaderOptions,
  isFlat: boolean,
): void {
  const { images = [], blend = "normal" } = options;
  if (images.length > IMAGE_SLOTS || images.some((image) => image && !image.pixels)) {
    throw new TypeError(`A shader's images are at most ${IMAGE_SLOTS} surfaces.`);
  }
  blenderOf(blend);

  const uniforms = uniformNumbers(shader.data, options.uniforms);
  for (const [slot, image] of images.entries())
    uniforms.set([image?.width ?? 0, image?.height ?? 0], 2 * slot);
  uniforms.set([surface.width, surface.height], 2 * IMAGE_SLOTS);

  const { width = 1, height = 1 } = (shader.data.unit === "texels" && images[0]) || {};
  const vertices = corners.map(({ x, y, u = 0, v = 0, color, custom }) => ({
    ...{ x: surface.column(x), y: surface.row(y), u: u / width, v: v / height },
    ...{ color, custom: custom?.slice() },
  }));

  const { store: target, left, top, right, bottom, originX, originY } = surface.pen;
  const job: ShaderJob = {
    ...{ shader: shader.data, uniforms, target, originX, originY, vertices, isFlat, blend },
    images: images.map((image) => image?.pixels),
    clip: { left, top, right, bottom },
  };
  if (!currentConsole()?.gpuInUse?.run(job)) runOnCpu(job, currentColors().palette.words);
}

export function drawShaderTriangles(
  surface: Surface,
  shader: Shader,
  vertices: readonly Vertex[],
  options: ShaderOptions & { indices?: ArrayLike<number> } = {},
): void {
  const corners: Vertex[] = [];
  eachTriangle(vertices, options.indices, (...three) => corners.push(...three));
  draw(surface, shader, corners, options, false);
}

/** The first image is stretched over the rectangle. */
export function drawShaderRect(
  surface: Surface,
  shader: Shader,
  area: Area,
  options: ShaderOptions = {},
): void {
  const [x, y, width, height] = [area.x, area.y, area.width, area.height].map(Math.floor);
  const source = options.images?.[0] ?? { width, height };
  const corner = (across: number, down: number): Vertex => ({
    ...{ x: x + across * width, y: y + down * height },
    ...{ u: across * source.width, v: down * source.height },
  });

  const corners = [corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 0), corner(1, 1), corner(0, 1)];
  draw(surface, shader, width > 0 && height > 0 ? corners : [], options, true);
}
