import { currentColors } from "../../graphics/colors-in-use";
import { brushOn } from "../../graphics/paint/brush";
import { readVertex, VALUE_COUNT } from "../../graphics/paint/triangle-walker";
import { PixelStore } from "../../graphics/pixel-store";
import type { Clip } from "../../graphics/raster/pen";
import { imageOf } from "../../shader/run-on-cpu";
import type { ShaderData } from "../../shader/shader-data";
import type { ShaderJob } from "../../shader/shader-job";
import { Mirrors } from "./mirrors";
import { ATTRIBUTES, BLEND_MODES, buildProgram, setUniforms } from "./programs";

const STRIDE = 2 + VALUE_COUNT;
const BELOW_UNIT = 4;
/** Beyond this a GPU's fixed-point corners no longer land on the CPU's pixels. */
const FARTHEST_CORNER = 16_384;

/** Runs shaders on one WebGL context, for as long as that lasts. */
export class Device {
  private readonly mirrors: Mirrors;
  private readonly programs = new WeakMap<ShaderData, WebGLProgram | undefined>();
  private readonly standIns = new WeakMap<PixelStore, PixelStore>();
  private readonly empty: WebGLTexture;
  private readonly largestSide: number;
  private below?: { texture: WebGLTexture; width: number; height: number };

  constructor(readonly gl: WebGL2RenderingContext) {
    this.mirrors = new Mirrors(gl);
    this.empty = this.mirrors.newTexture(1, 1);
    this.largestSide = gl.getParameter(gl.MAX_TEXTURE_SIZE);

    let offset = 0;
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    for (const [index, size] of Object.values(ATTRIBUTES).entries()) {
      gl.enableVertexAttribArray(index);
      gl.vertexAttribPointer(index, size, gl.FLOAT, false, 4 * STRIDE, 4 * offset);
      offset += size;
    }
    gl.enable(gl.SCISSOR_TEST);
    gl.disable(gl.DITHER);
  }

  run(job: ShaderJob): boolean {
    const { shader, target, images, vertices } = job;
    if (!this.programs.has(shader)) this.programs.set(shader, buildProgram(this.gl, shader));

    const program = this.programs.get(shader);
    const fits = [target, ...images].every(
      (store) => !store || Math.max(store.width, store.height) <= this.largestSide,
    );
    if (!program || !fits || !vertices.every(({ x, y }) => Math.abs(x) + Math.abs(y) < FARTHEST_CORNER))
      return false;

    if (target.indexed) this.drawOnIndices(job, program);
    else this.draw(images.includes(target) ? this.withCopiedImages(job) : job, program);
    return true;
  }

  private standIn(store: PixelStore): PixelStore {
    const copy = this.standIns.get(store) ?? new PixelStore(store.width, store.height, "rgba");
    this.standIns.set(store, copy);
    copy.beginWrite();
    return copy;
  }

  /** A texture cannot be read while it is drawn on. */
  private withCopiedImages(job: ShaderJob): ShaderJob {
    const copy = this.standIn(job.target);
    copy.words.set(imageOf(job.target).words);
    return { ...job, images: job.images.map((image) => (image === job.target ? copy : image)) };
  }

  /** Only the CPU finds nearest colours, so the result comes back at once. */
  private drawOnIndices(job: ShaderJob, program: WebGLProgram): void {
    const { target, clip } = job;
    const colors = this.standIn(target);
    const { words } = currentColors().palette;
    target.beginRead();
    for (let pixel = 0; pixel < colors.words.length; pixel++)
      colors.words[pixel] = words[target.bytes[pixel]];

    this.draw({ ...job, target: colors }, program);
    colors.beginRead();
    const brush = brushOn(target, {});
    for (let row = clip.top * target.width; row < clip.bottom * target.width; row += target.width) {
      for (let offset = row + clip.left; offset < row + clip.right; offset++)
        brush.replace(offset, colors.words[offset]);
    }
  }

  private draw(job: ShaderJob, program: WebGLProgram): void {
    const { gl, mirrors } = this;
    const { target, vertices, isFlat } = job;
    const images = [0, 1, 2, 3]
      .map((slot) => job.images[slot])
      .map((image) => (image ? mirrors.textureOf(image) : this.empty));
    const [canvas, below] = [mirrors.textureOf(target), this.belowFor(target)];

    mirrors.drawOn(canvas);
    this.prepare(job, program, [...images, below]);

    // Triangles may overlap, so each sees a fresh copy of what is below it.
    for (let first = 0, count = isFlat ? vertices.length : 3; first < vertices.length; first += count) {
      const { left, top, right, bottom } = boundsOf(job, first, count);
      if (left >= right || top >= bottom) continue;

      gl.copyTexSubImage2D(gl.TEXTURE_2D, 0, left, top, left, top, right - left, bottom - top);
      gl.scissor(left, top, right - left, bottom - top);
      gl.drawArrays(gl.TRIANGLES, first, count);
    }

    gl.activeTexture(gl.TEXTURE0);
    mirrors.noteDrawn(job);
  }

  /** It leaves the copy of what is below as the active texture. */
  private prepare(job: ShaderJob, program: WebGLProgram, textures: readonly WebGLTexture[]): void {
    const { gl } = this;
    const { target, vertices } = job;
    const place = (name: string): WebGLUniformLocation | null => gl.getUniformLocation(program, name);

    gl.useProgram(program);
    gl.viewport(0, 0, target.width, target.height);
    setUniforms(gl, program, job.shader, job.uniforms);
    gl.uniform2f(place("size"), target.width, target.height);
    gl.uniform2f(place("origin"), job.originX, job.originY);
    gl.uniform1i(place("mode"), BLEND_MODES.indexOf(job.blend));

    const numbers = new Float32Array(vertices.length * STRIDE);
    for (const [index, vertex] of vertices.entries()) {
      numbers.set([vertex.x, vertex.y], index * STRIDE);
      readVertex(vertex, numbers, index * STRIDE + 2);
    }
    gl.bufferData(gl.ARRAY_BUFFER, numbers, gl.STREAM_DRAW);

    for (const [unit, texture] of textures.entries()) {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, texture);
      gl.uniform1i(place(unit === BELOW_UNIT ? "below" : `image${unit}`), unit);
    }
  }

  private belowFor(target: PixelStore): WebGLTexture {
    const [width, height] = [
      Math.max(target.width, this.below?.width ?? 0),
      Math.max(target.height, this.below?.height ?? 0),
    ];
    if (this.below?.width !== width || this.below.height !== height) {
      this.gl.deleteTexture(this.below?.texture ?? null);
      this.below = { texture: this.mirrors.newTexture(width, height), width, height };
    }
    return this.below.texture;
  }
}

function boundsOf({ vertices, clip }: ShaderJob, first: number, count: number): Clip {
  const corners = vertices.slice(first, first + count);
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  return {
    left: Math.max(Math.min(...xs), clip.left),
    top: Math.max(Math.min(...ys), clip.top),
    right: Math.min(Math.max(...xs), clip.right),
    bottom: Math.min(Math.max(...ys), clip.bottom),
  };
}
