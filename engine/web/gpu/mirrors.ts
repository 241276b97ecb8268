// The textures that stand for surfaces. Pixels cross only when the other side asks for them.
import { currentColors, transparentIndex } from "../../graphics/colors-in-use";
import type { PixelStore } from "../../graphics/pixel-store";
import { imageOf, runOnCpu } from "../../shader/run-on-cpu";
import type { ShaderJob } from "../../shader/shader-job";

interface Mirror {
  texture: WebGLTexture;
  /** What the pixels were when the texture last matched them. */
  stamp?: string;
  /** The draws that only the texture has. If the card is lost they are done again on the CPU. */
  jobs: ShaderJob[];
}

const MOST_JOBS_KEPT = 16;
/** Past this many, the textures that were least lately used are given up. */
const MOST_MIRRORS = 64;

function stampOf(store: PixelStore): string {
  const { palette } = currentColors();
  return store.indexed ? `${store.version} ${transparentIndex()} ${palette.words}` : String(store.version);
}

export class Mirrors {
  /** The least lately used first. */
  private readonly mirrors = new Map<PixelStore, Mirror>();
  private readonly framebuffer: WebGLFramebuffer;

  constructor(private readonly gl: WebGL2RenderingContext) {
    this.framebuffer = gl.createFramebuffer();
  }

  /** An empty texture, left bound. */
  newTexture(width: number, height: number): WebGLTexture {
    const { gl } = this;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
    return texture;
  }

  /** A texture with the store's pixels. */
  textureOf(store: PixelStore): WebGLTexture {
    const { gl, mirrors } = this;
    const { width, height } = store;
    const mirror = mirrors.get(store) ?? { texture: this.newTexture(width, height), jobs: [] };
    mirrors.delete(store);
    mirrors.set(store, mirror);
    this.dropOldest();

    if (mirror.stamp !== stampOf(store)) {
      const { buffer, byteOffset, byteLength } = imageOf(store).words;
      gl.bindTexture(gl.TEXTURE_2D, mirror.texture);
      gl.texSubImage2D(
        gl.TEXTURE_2D,
        0,
        0,
        0,
        width,
        height,
        gl.RGBA,
        gl.UNSIGNED_BYTE,
        new Uint8Array(buffer, byteOffset, byteLength),
      );
      mirror.stamp = stampOf(store);
    }
    return mirror.texture;
  }

  drawOn(texture: WebGLTexture): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  }

  /** Notes that a job has been drawn on the texture of an RGBA store, which is now ahead of its pixels. */
  noteDrawn(job: ShaderJob): void {
    const { target } = job;
    const mirror = this.mirrors.get(target);
    if (!mirror) return;

    mirror.jobs = [...mirror.jobs.slice(1 - MOST_JOBS_KEPT), job];
    target.leaveTo(() => this.fetch(target, mirror));
    mirror.stamp = stampOf(target);
  }

  private fetch(store: PixelStore, mirror: Mirror): void {
    const { gl } = this;
    const jobs = mirror.jobs.splice(0);
    this.drawOn(mirror.texture);
    gl.readPixels(0, 0, store.width, store.height, gl.RGBA, gl.UNSIGNED_BYTE, store.bytes);
    if (gl.isContextLost()) for (const job of jobs) runOnCpu(job, currentColors().palette.words);
  }

  private dropOldest(): void {
    if (this.mirrors.size <= MOST_MIRRORS) return;

    const [[store, { texture }]] = this.mirrors;
    store.beginRead();
    this.mirrors.delete(store);
    this.gl.deleteTexture(texture);
  }
}
