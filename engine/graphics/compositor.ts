import type { Filter } from "../filters/filter";
import { drawPart, opacityOf } from "./blit/draw-source";
import { currentColors } from "./colors-in-use";
import { drawOverlays, type Overlays } from "./overlays";
import type { Picture } from "./picture";
import type { Pipeline } from "./pipeline";
import type { PixelStore } from "./pixel-store";
import { Surface, type SurfaceFormat } from "./surface";
import type { Texture } from "./texture";
import type { TileMemory } from "./tile-memory";
import { blend } from "./word";

export type { Overlays };

/** Makes frames: the screen, then tile memory, then the pipeline's textures, then the filters and the overlays. */
export class Compositor {
  /** One for each format, so that a texture fading in and out allocates nothing. */
  private readonly outputs: Partial<Record<SurfaceFormat, Output>> = {};
  private unfiltered?: Surface;

  /** The picture is valid until the next call. The screen is not changed. */
  compose(
    screen: Surface,
    tiles: TileMemory,
    pipeline: Pipeline,
    overlays: Overlays,
    filters: readonly Filter[] = [],
  ): Picture {
    let output = this.outputFor(screen, screen.format);
    copyOpaque(screen.pen.store, output.frame.pen.store);
    tiles.drawOn(output.frame);

    if (screen.format === "indexed" && (filters.length > 0 || pipeline.textures.some(needsRgba))) {
      const indexed = output.frame;
      output = this.outputFor(screen, "rgba");
      copyOpaque(indexed.pen.store, output.frame.pen.store);
    }

    for (const texture of pipeline.textures) drawTexture(output.frame, texture);
    if (filters.length > 0) this.filter(output.frame, filters);
    if (overlays.fps !== undefined || overlays.pipeline || overlays.palette)
      drawOverlays(output.frame, pipeline, overlays);
    return output.finish();
  }

  /** The filters get a copy that changes only when the frame does, so a still one costs them nothing. */
  private filter(frame: Surface, filters: readonly Filter[]): void {
    const { words } = frame.pixels;
    const kept = this.unfiltered?.pixels.words;
    let same = 0;
    while (kept && same < words.length && kept[same] === words[same]) same++;

    this.unfiltered ??= frame.clone();
    if (same < words.length) this.unfiltered.pixels.copyFrom(frame.pixels.bytes);
    copyOpaque(
      filters.reduce((input, filter) => filter.applyPadded(input, 0), this.unfiltered).pixels,
      frame.pixels,
    );
  }

  private outputFor({ width, height }: Surface, format: SurfaceFormat): Output {
    const output = this.outputs[format];
    if (output?.frame.width === width && output.frame.height === height) return output;

    this.outputs[format] = new Output(new Surface(width, height, format));
    return this.outputs[format];
  }
}

/** A frame, and the picture that it is handed out as: the frame's own bytes may lie in WebAssembly memory. */
class Output {
  private readonly picture: Picture;

  constructor(readonly frame: Surface) {
    this.picture = { ...frame.toPicture(), palette: new Uint32Array(256) };
  }

  finish(): Picture {
    const { store } = this.frame.pen;
    store.beginRead();
    this.picture.bytes.set(store.bytes);
    this.picture.palette.set(currentColors().palette.words);
    return this.picture;
  }
}

function needsRgba({ alpha, format, filters }: Texture): boolean {
  const opacity = opacityOf(alpha);
  return opacity > 0 && (opacity < 255 || format === "rgba" || filters.length > 0);
}

function drawTexture(frame: Surface, texture: Texture): void {
  const opacity = opacityOf(texture.alpha);
  let shown: Surface = texture;
  if (opacity > 0) for (const filter of texture.filters) shown = filter.apply(shown);

  const { width, height, pixels } = shown;
  const x = Math.floor(texture.x) - (width - texture.width) / 2;
  const y = Math.floor(texture.y) - (height - texture.height) / 2;
  drawPart(frame.pen, pixels, x, y, 0, 0, width, height, false, false, opacity);
}

/** Copies every pixel. Colour 0 shows through wherever an RGBA source is not opaque. */
function copyOpaque(source: PixelStore, target: PixelStore): void {
  source.beginRead();
  if (target.indexed) {
    target.copyFrom(source.bytes);
    return;
  }

  const colors = currentColors().palette.words;
  if (source.indexed) {
    target.beginWrite();
    lookUp(source.bytes, colors, target.words);
  } else {
    target.copyFrom(source.bytes);
    fillBehind(target.words, colors[0]);
  }
}

function lookUp(indices: Uint8Array, colors: Int32Array, words: Int32Array): void {
  for (let pixel = 0; pixel < words.length; pixel++) words[pixel] = colors[indices[pixel]];
}

function fillBehind(words: Int32Array, ground: number): void {
  for (let pixel = 0; pixel < words.length; pixel++) {
    const alpha = words[pixel] >>> 24;
    if (alpha < 255) words[pixel] = alpha === 0 ? ground : blend(words[pixel], alpha, ground);
  }
}
