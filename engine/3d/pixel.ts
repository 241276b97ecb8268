import { type Color, rgb } from "../graphics/color";
import { currentColors } from "../graphics/colors-in-use";

/** What a material's `shade` is given. One object serves every pixel, so keep none of it. */
export class Pixel {
  /** Its column on the surface. */
  x = 0;
  /** Its row on the surface. */
  y = 0;
  /** How far ahead of the camera it is, in world units. */
  depth = 0;
  /** Its place across the texture, where 0 is the left edge and 1 the right, before wrapping. */
  u = 0;
  /** Its place down the texture, where 0 is the top edge and 1 the bottom, before wrapping. */
  v = 0;
  /** The mesh's custom attributes at this pixel, by name. */
  attributes: Readonly<Record<string, Readonly<Float64Array>>> = {};

  /** 0–255, textured and lit. Change it to change the pixel. */
  red = 0;
  /** 0–255, textured and lit. Change it to change the pixel. */
  green = 0;
  /** 0–255, textured and lit. Change it to change the pixel. */
  blue = 0;
  /** Opacity, 0–255. At 0 the pixel is left out, of the depth and the stencil too. */
  alpha = 0;

  /** All four channels at once. It may be set to a palette index. */
  get color(): Color {
    return rgb(this.red, this.green, this.blue, this.alpha);
  }

  set color(color: Color) {
    this.load(currentColors().palette.wordOf(color));
  }

  /** @internal */
  load(word: number): void {
    this.red = word & 255;
    this.green = (word >> 8) & 255;
    this.blue = (word >> 16) & 255;
    this.alpha = word >>> 24;
  }
}
