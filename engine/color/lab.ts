import { type Color, channels, rgb } from "../graphics/color";
import { cbrt, pow } from "../math/power";

export type Lab = [lightness: number, a: number, b: number, alpha: number];

// Daylight (D65), the white of sRGB, with Y as 1.
const WHITE_X = 0.3127 / 0.329;
const WHITE_Z = 0.3583 / 0.329;
/** Below this, CIE's cube root gives way to a straight line. */
const KNEE = 6 / 29;

/**
 * A colour from CIELAB (D65), where equal steps look about equal: lightness from 0 to 100, `a` from green
 * to red and `b` from blue to yellow (each about -128 to 128), and opacity from 0 to 255. Channels that a
 * screen cannot show are clipped.
 */
export function lab(lightness: number, a: number, b: number, alpha = 255): Color {
  const middle = (lightness + 16) / 116;
  const x = expand(middle + a / 500) * WHITE_X;
  const y = expand(middle);
  const z = expand(middle - b / 200) * WHITE_Z;

  return rgb(
    channelOfLight(3.2409699419 * x - 1.5373831776 * y - 0.4986107603 * z),
    channelOfLight(-0.9692436363 * x + 1.8759675015 * y + 0.0415550574 * z),
    channelOfLight(0.0556300797 * x - 0.2039769589 * y + 1.0569715142 * z),
    alpha,
  );
}

/** What {@link lab} takes to make this colour. An index is looked up in the game's palette. */
export function toLab(color: Color): [lightness: number, a: number, b: number, alpha: number] {
  const bytes = channels(color);
  const [red, green, blue] = bytes.slice(0, 3).map(lightOfChannel);
  const y = compress(0.2126390059 * red + 0.7151686788 * green + 0.0721923153 * blue);

  // Rounding would otherwise give a grey a faint hue.
  if (red === green && green === blue) return [116 * y - 16, 0, 0, bytes[3]];

  const x = compress((0.4123907993 * red + 0.3575843394 * green + 0.1804807884 * blue) / WHITE_X);
  const z = compress((0.0193308187 * red + 0.1191947798 * green + 0.9505321522 * blue) / WHITE_Z);
  return [116 * y - 16, 500 * (x - y), 200 * (y - z), bytes[3]];
}

function compress(light: number): number {
  return light > KNEE * KNEE * KNEE ? cbrt(light) : light / (3 * KNEE * KNEE) + 4 / 29;
}

function expand(value: number): number {
  return value > KNEE ? value * value * value : 3 * KNEE * KNEE * (value - 4 / 29);
}

function lightOfChannel(channel: number): number {
  const share = channel / 255;
  return share <= 0.04045 ? share / 12.92 : pow((share + 0.055) / 1.055, 2.4);
}

function channelOfLight(light: number): number {
  return 255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * pow(light, 1 / 2.4) - 0.055);
}
