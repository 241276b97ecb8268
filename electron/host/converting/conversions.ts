// What `tortuga convert` can write, by the extension of its output.

import path from "node:path";
import { renderSound } from "../../../engine/audio/solo";
import { soundOfAsset } from "../../../engine/audio/sound-data";
import type { AssetEntry, AssetKind, Rgb } from "../../../engine/base/game-data";
import { printDocument } from "../../../engine/formats/assets/asset-formats";
import { DEFAULT_FRAME_DURATION } from "../../../engine/formats/document/documents";
import { encodeText } from "../../../engine/formats/files/text";
import type { Pictures } from "../../../engine/formats/foreign/as-asset";
import { rgbaOf } from "../../../engine/formats/foreign/images/still";
import { PALETTE_WRITERS, writePalette } from "../../../engine/formats/foreign/palettes";
import { planImport } from "../../../engine/formats/importing/import-plan";
import { colorsIn, matchColors } from "../../../engine/formats/importing/quantize";
import type { LoadedAsset } from "../../../engine/formats/project/load-asset";
import { GifWriter } from "../../../engine/formats/writers/gif";
import { encodeWav } from "../../../engine/formats/writers/wav";
import { Palette } from "../../../engine/graphics/palette";
import { fileProblem } from "../files/disk-files";
import {
  assetPng,
  colorsFor,
  frameCountOf,
  framesOf,
  type PictureOptions,
  TRANSPARENT_INDEX,
} from "./asset-picture";

export interface Conversion {
  /** What the input is read as, if not as what it usually is. */
  reads?: AssetKind;
  /** It may add warnings to the asset's. */
  write(asset: LoadedAsset, options: PictureOptions): Uint8Array | Promise<Uint8Array>;
}

function picturesOf({ foreign }: LoadedAsset): Pictures | undefined {
  return foreign?.content.holds === "pictures" ? foreign.content : undefined;
}

/** A foreign picture is drawn in its own colours, unless others are asked for. */
function withOwnColors(asset: LoadedAsset, options: PictureOptions): PictureOptions {
  const own = picturesOf(asset);
  return { ...options, colors: options.colors ?? own?.colors, opaque: own?.opaque };
}

function gifOf(asset: AssetEntry, options: PictureOptions): Uint8Array {
  if (frameCountOf(asset) !== undefined)
    throw fileProblem(options.file, `a ${asset.kind} converts to a .png of one --frame, or to a .wav`);

  const own = asset.kind === "palette" ? asset.data.colors : colorsFor(options);
  const frames = framesOf(asset, options);
  const full = frames.map(({ picture }) => rgbaOf(picture, own, options.opaque || asset.kind === "palette"));
  const colors: Rgb[] = [[0, 0, 0], ...colorsIn(full, 255)];

  const palette = Uint32Array.from(Palette.fromData({ colors }).words);
  const gif = new GifWriter({ transparentIndex: TRANSPARENT_INDEX });
  full.forEach((picture, index) => {
    const bytes = Uint8Array.from(matchColors(picture, colors, "none").cells);
    gif.add(
      { ...picture, format: "indexed", bytes, palette },
      frames[index].duration ?? DEFAULT_FRAME_DURATION,
    );
  });
  return gif.finish();
}

function paletteConversion(write: (colors: readonly Rgb[], name: string) => Uint8Array): Conversion {
  return {
    reads: "palette",
    write({ entry }, { file }) {
      if (entry.kind !== "palette")
        throw fileProblem(file, `a ${entry.kind} has no palette of its own to write`);
      return write(entry.data.colors, path.parse(file).name);
    },
  };
}

function editableCopy(mode: "sprite" | "tile"): Conversion {
  return {
    write(asset, options) {
      const pictures = picturesOf(asset);
      if (!pictures)
        throw fileProblem(options.file, `only an image or an Aseprite file can be made into a ${mode}`);

      const slicing = { ...pictures.sprite, margin: 0, spacing: 0 };
      const palette = options.colors ? "match" : "indices";
      try {
        const { main, tiles, losses } = planImport(pictures, {
          mode,
          slicing,
          palette,
          dithering: "none",
          colors: colorsFor(options),
          taken: new Set(),
        });
        if (losses.length > 0)
          asset.warnings.push({
            severity: "warning",
            file: options.file,
            message: `the copy loses ${losses.join("; ")}`,
          });
        return encodeText(printDocument(main ?? [...tiles.values()][0]));
      } catch (error) {
        throw error instanceof RangeError ? fileProblem(options.file, error.message) : error;
      }
    },
  };
}

async function wavOf({ entry }: LoadedAsset, { file }: PictureOptions): Promise<Uint8Array> {
  const sound = soundOfAsset(entry);
  if (!sound) throw fileProblem(file, `a ${entry.kind} has no sound to write`);

  const samples = await renderSound(sound, () => {
    throw fileProblem(file, "the sound is damaged, and cannot be decoded. Save it again");
  });
  return encodeWav([samples]);
}

export const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  ".png": { write: (asset, options) => assetPng(asset.entry, withOwnColors(asset, options)) },
  ".gif": { write: (asset, options) => gifOf(asset.entry, withOwnColors(asset, options)) },
  ".wav": { write: wavOf },
  ".spr": editableCopy("sprite"),
  ".tile": editableCopy("tile"),
  ".palette": paletteConversion((colors) => encodeText(printDocument({ kind: "palette", colors }))),
  ...Object.fromEntries(
    Object.keys(PALETTE_WRITERS).map((extension) => [
      extension,
      paletteConversion((colors, name) => writePalette(extension, colors, name)),
    ]),
  ),
};
