import { convertHsvToRgb, convertOklabToRgb, convertRgbToHsv, convertRgbToOklab } from "culori/fn";
import type { Rgb } from "../../../engine/base/game-data";

/** Hue in degrees; saturation and value in percent. */
export type Hsv = readonly [hue: number, saturation: number, value: number];

interface UnitRgb {
  r: number;
  g: number;
  b: number;
}

function toUnits([red, green, blue]: Rgb): UnitRgb {
  return { r: red / 255, g: green / 255, b: blue / 255 };
}

function fromUnits({ r, g, b }: UnitRgb): Rgb {
  const byte = (unit: number): number => Math.round(255 * Math.min(1, Math.max(0, unit)));
  return [byte(r), byte(g), byte(b)];
}

export function toHsv(color: Rgb): Hsv {
  const { h = 0, s, v } = convertRgbToHsv(toUnits(color));
  return [h, s * 100, v * 100];
}

export function fromHsv([h, s, v]: Hsv): Rgb {
  return fromUnits(convertHsvToRgb({ h, s: s / 100, v: v / 100 }));
}

/** Three or six digits, with or without the #. */
export function parseHexColor(text: string): Rgb | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text.trim())?.[1];
  if (!digits) return undefined;

  const value = Number.parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** The colour in Oklab, where equal distances look about equally different. */
export function perceived(color: Rgb): { l: number; a: number; b: number } {
  return convertRgbToOklab(toUnits(color));
}

export function perceivedDistance(first: Rgb, second: Rgb): number {
  const [one, other] = [perceived(first), perceived(second)];
  return Math.hypot(one.l - other.l, one.a - other.a, one.b - other.b);
}

/** `count` colours evenly between two others, which are left out. */
export function ramp(from: Rgb, to: Rgb, count: number): Rgb[] {
  const [start, end] = [perceived(from), perceived(to)];
  return Array.from({ length: count }, (_, step) => {
    const mix = (axis: "l" | "a" | "b"): number =>
      start[axis] + ((end[axis] - start[axis]) * (step + 1)) / (count + 1);
    return fromUnits(convertOklabToRgb({ l: mix("l"), a: mix("a"), b: mix("b") }));
  });
}
