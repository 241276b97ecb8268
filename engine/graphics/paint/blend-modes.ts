import { unknownName } from "../../base/unknown-name";
import type { BlendMode } from "../draw-options";
import { blend } from "../word";

/** Gives the word that comes of laying one on another. */
export type Blender = (over: number, under: number) => number;

/** The W3C's compositing: where both are opaque the two colours are combined, and elsewhere each shows. */
function combining(combine: (over: number, under: number) => number): Blender {
  return (over, under) => {
    const underAlpha = (under >>> 24) / 255;
    let mixed = 0;
    for (let shift = 0; shift < 24; shift += 8) {
      const channel = (over >> shift) & 255;
      mixed |= (channel + (combine(channel, (under >> shift) & 255) - channel) * underAlpha + 0.5) << shift;
    }
    return over >>> 24 === 0 ? under : blend(mixed, over >>> 24, under);
  };
}

const multiplyAny = /* @__PURE__ */ combining((over, under) => (over * under) / 255);

/** The product of the low bytes, divided by 255 and rounded, with no division. */
function product(over: number, under: number): number {
  const whole = (over & 255) * (under & 255) + 128;
  return (whole + (whole >> 8)) >> 8;
}

/** A picture of light multiplies the whole screen in every frame, so two opaque colours take a short way. */
function multiply(over: number, under: number): number {
  if ((over & under) >>> 24 !== 255) return multiplyAny(over, under);

  const green = product(over >> 8, under >> 8);
  const blue = product(over >> 16, under >> 16);
  return product(over, under) | (green << 8) | (blue << 16) | (255 << 24);
}

function add(over: number, under: number): number {
  const alpha = Math.min((over >>> 24) + (under >>> 24), 255);
  let word = alpha << 24;
  for (let shift = 0; shift < 24 && alpha > 0; shift += 8) {
    const light = ((over >> shift) & 255) * (over >>> 24) + ((under >> shift) & 255) * (under >>> 24);
    word |= Math.min(light / alpha + 0.5, 255) << shift;
  }
  return word;
}

function faded(word: number, opacity: number): number {
  const alpha = Math.round(((word >>> 24) * opacity) / 255);
  return alpha === 0 ? 0 : (word & 0xffffff) | (alpha << 24);
}

let blenders: Record<BlendMode, Blender> | undefined;

export function blenderOf(mode: BlendMode): Blender {
  blenders ??= {
    normal: (over, under) => (over >>> 24 === 0 ? under : blend(over, over >>> 24, under)),
    copy: (over) => (over >>> 24 === 0 ? 0 : over),
    add,
    multiply,
    screen: combining((over, under) => over + under - (over * under) / 255),
    lighten: combining(Math.max),
    darken: combining(Math.min),
    erase: (over, under) => faded(under, 255 - (over >>> 24)),
    mask: (over, under) => faded(under, over >>> 24),
  };
  if (Object.hasOwn(blenders, mode)) return blenders[mode];
  throw unknownName("blend mode", mode, Object.keys(blenders));
}
