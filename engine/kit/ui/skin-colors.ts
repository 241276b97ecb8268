// Fills in the colours that a skin leaves out, so that text can be read in any palette.
import type { Game } from "../../console/game";
import { type Color, channels, rgb } from "../../graphics/color";
import type { Skin } from "./skin";

export type SkinColors = Required<NonNullable<Skin["colors"]>>;

const NIGHT = rgb(26, 32, 66);
const PAPER = rgb(255, 244, 232);
const AMBER = rgb(255, 184, 56);
const RUST = rgb(176, 64, 40);

/** The least difference in brightness, out of 255, at which small text is easy to read. */
const READABLE = 70;

function brightness(color: Color): number {
  const [red, green, blue] = channels(color);
  return (red * 3 + green * 6 + blue) / 10;
}

function contrast(one: Color, other: Color): number {
  return Math.abs(brightness(one) - brightness(other));
}

function halfway(one: Color, other: Color): Color {
  const [from, to] = [channels(one), channels(other)];
  return rgb((from[0] + to[0]) / 2, (from[1] + to[1]) / 2, (from[2] + to[2]) / 2);
}

function nearest({ screen, palette }: Game, color: Color): Color {
  return screen.format === "indexed" ? palette.nearest(color) : color;
}

function mostUnlike(ground: Color, colors: readonly Color[]): Color {
  return colors.reduce((best, color) => (contrast(color, ground) > contrast(best, ground) ? color : best));
}

function inkFor(game: Game, ground: Color): Color {
  const ink = mostUnlike(ground, [nearest(game, PAPER), nearest(game, NIGHT)]);
  if (contrast(ink, ground) >= READABLE || game.screen.format !== "indexed") return ink;

  const everyIndex = Array.from({ length: game.palette.size }, (_, index) => index);
  return mostUnlike(ground, everyIndex);
}

/** `behind` has the colours in the middle of the skin's nine-patches. */
export function skinColors(
  game: Game,
  given: Skin["colors"] = {},
  behind: { panel?: Color; highlight?: Color },
): SkinColors {
  const panel = given.panel ?? behind.panel ?? nearest(game, NIGHT);
  const text = given.text ?? inkFor(game, panel);

  const accents = [nearest(game, AMBER), nearest(game, RUST)];
  const highlight = given.highlight ?? accents.find((color) => contrast(color, panel) >= READABLE) ?? text;
  const highlightText = given.highlightText ?? mostUnlike(behind.highlight ?? highlight, [panel, text]);

  const between = nearest(game, halfway(panel, text));
  const dim = given.dim ?? (contrast(between, panel) >= READABLE / 3 ? between : text);
  return { panel, text, highlight, highlightText, dim, border: given.border ?? dim };
}
