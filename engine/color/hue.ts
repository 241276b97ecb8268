import { type Color, channels, rgb } from "../graphics/color";

/**
 * A colour from its hue in degrees (0 red, 120 green, 240 blue, and round again), its saturation and
 * lightness from 0 to 1, and its opacity from 0 to 255. A lightness of 0.5 is the most vivid.
 *
 * @example
 * screen.clear(hsl(game.time * 30, 0.6, 0.2));
 */
export function hsl(hue: number, saturation: number, lightness: number, alpha = 255): Color {
  const middle = toShare(lightness);
  const chroma = toShare(saturation) * (1 - Math.abs(2 * middle - 1));
  return fromHue(hue, middle + chroma / 2, chroma, alpha);
}

/**
 * A colour from its hue in degrees, its saturation and value (brightness) from 0 to 1, and its opacity
 * from 0 to 255.
 */
export function hsv(hue: number, saturation: number, value: number, alpha = 255): Color {
  return fromHue(hue, toShare(value), toShare(value) * toShare(saturation), alpha);
}

/** What {@link hsl} takes to make this colour. A grey has hue 0. An index is looked up in the game's palette. */
export function toHsl(color: Color): [hue: number, saturation: number, lightness: number, alpha: number] {
  const { hue, most, least, alpha } = measure(color);
  const saturation = most === least ? 0 : (most - least) / (255 - Math.abs(most + least - 255));
  return [hue, saturation, (most + least) / 510, alpha];
}

/** What {@link hsv} takes to make this colour. A grey has hue 0. An index is looked up in the game's palette. */
export function toHsv(color: Color): [hue: number, saturation: number, value: number, alpha: number] {
  const { hue, most, least, alpha } = measure(color);
  return [hue, most === 0 ? 0 : (most - least) / most, most / 255, alpha];
}

function toShare(value: number): number {
  return value > 0 ? Math.min(value, 1) : 0;
}

function fromHue(hue: number, brightest: number, chroma: number, alpha: number): Color {
  const sixths = Number.isFinite(hue) ? (hue % 360) / 60 + 6 : 0;
  const channel = (offset: number) => {
    const place = (sixths + offset) % 6;
    return 255 * (brightest - chroma * toShare(Math.min(place, 4 - place)));
  };
  return rgb(channel(5), channel(3), channel(1), alpha);
}

function measure(color: Color): { hue: number; most: number; least: number; alpha: number } {
  const [red, green, blue, alpha] = channels(color);
  const most = Math.max(red, green, blue);
  const least = Math.min(red, green, blue);
  const chroma = most - least;
  if (chroma === 0) return { hue: 0, most, least, alpha };

  let sixths = (red - green) / chroma + 4;
  if (most === red) sixths = (green - blue) / chroma + (green < blue ? 6 : 0);
  else if (most === green) sixths = (blue - red) / chroma + 2;
  return { hue: sixths * 60, most, least, alpha };
}
