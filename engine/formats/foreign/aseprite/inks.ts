// The two ways to flatten a frame: keeping palette indices, or mixing colours.
import type { PictureData } from "../../../base/game-data";
import { alphaOf, blend, colorWord } from "./blend";
import { BLEND_MODES, NORMAL } from "./blend-modes";
import type { AsepriteDocument, ColorWord, Frame, Layer } from "./document";

/** What the numbers on a canvas mean. With either ink, 0 is clear. */
export interface Ink {
  /** What a frame is filled with before any layer. */
  ground: number;
  inkOf(pixel: number, layer: Layer): number;
  lay(below: number, above: number, opacity: number, layer: Layer): number;
  bytesOf(canvas: Uint32Array): Pick<PictureData, "format" | "bytes">;
}

const BLACK = colorWord(0, 0, 0, 255);

/** On a background, an indexed file's transparent index is a colour like any other. */
export function showsBackground({ layers }: AsepriteDocument): boolean {
  return layers.some((layer) => layer.background && layer.shown);
}

function colorAt(document: AsepriteDocument, frame: Frame, index: number, onBackground: boolean): ColorWord {
  return index === document.transparentIndex && !onBackground ? 0 : (frame.palette[index] ?? BLACK);
}

/** Our transparent index is 0, so it and the file's swap places. */
export function swapTransparent(index: number, { transparentIndex }: AsepriteDocument): number {
  if (index === transparentIndex) return 0;
  return index === 0 ? transparentIndex : index;
}

export function colorInk(document: AsepriteDocument, frame: Frame, opaque: boolean): Ink {
  const { color, transparentIndex } = document;
  const modeOf = ({ blendMode }: Layer): number =>
    color === "grayscale" && BLEND_MODES[blendMode].needsColor ? NORMAL : blendMode;

  return {
    ground: opaque ? colorAt(document, frame, transparentIndex, true) : 0,
    inkOf: (pixel, layer) =>
      color === "indexed" ? colorAt(document, frame, pixel, layer.background) : pixel,
    lay: (below, above, opacity, layer) => blend(below, above, opacity, modeOf(layer)),
    bytesOf: (canvas) => ({ format: "rgba", bytes: new Uint8Array(canvas.buffer) }),
  };
}

/** A value is an index plus one. `giveUp` hears why, if a pixel has a colour that its index cannot give. */
export function indexInk(document: AsepriteDocument, frame: Frame, giveUp: (reason: string) => void): Ink {
  const firstPalette = document.frames[0].palette;

  return {
    ground: 0,

    inkOf(index, layer) {
      const color = colorAt(document, frame, index, layer.background);
      if (alphaOf(color) === 0) return 0;

      if (alphaOf(color) < 255) giveUp(`colour ${index} of its palette is translucent`);
      else if (color !== (firstPalette[index] ?? BLACK))
        giveUp(`colour ${index} of its palette changes between frames`);
      return index + 1;
    },

    lay(below, above, opacity, { name, blendMode }) {
      if (opacity < 255) giveUp(`the layer "${name}" is translucent`);
      else if (below && blendMode !== NORMAL)
        giveUp(`the layer "${name}" has the blend mode ${BLEND_MODES[blendMode].name}`);
      return above;
    },

    bytesOf(canvas) {
      const bytes = new Uint8Array(canvas.length);
      for (let pixel = 0; pixel < bytes.length; pixel++) {
        if (canvas[pixel]) bytes[pixel] = swapTransparent(canvas[pixel] - 1, document);
      }
      return { format: "indexed", bytes };
    },
  };
}
