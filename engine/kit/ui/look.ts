// A skin with nothing left out, and the drawing that widgets share.
import type { Game } from "../../console/game";
import { channels } from "../../graphics/color";
import {
  type Area,
  type Color,
  type NinePatchOptions,
  Surface,
  type TextOptions,
} from "../../graphics/index";
import type { Point } from "../../math/vec";
import type { NinePatch, Skin } from "./skin";
import { type SkinColors, skinColors } from "./skin-colors";

export type SoundName = keyof NonNullable<Skin["sounds"]>;

/** Pixels from a mark's middle to its edge. */
export const MARK = 3;

export function playSound(game: Game, skin: Skin | undefined, name: SoundName): void {
  const sound = skin?.sounds?.[name];
  if (sound) game.audio.play(sound);
}

export function inset({ x, y, width, height }: Area, by: number): Area {
  return { x: x + by, y: y + by, width: width - 2 * by, height: height - 2 * by };
}

export function middleOf({ x, y, width, height }: Area): Point {
  return { x: x + Math.floor(width / 2), y: y + Math.floor(height / 2) };
}

function partsOf(patch: NinePatch): { picture: Surface } & NinePatchOptions {
  if (patch instanceof Surface) return { picture: patch };
  if ("picture" in patch) return patch;

  const slice = patch.slices.map((name) => patch.slice(name)).find((found) => found?.center);
  if (!slice) return { picture: patch.frame() };

  const { x, y, width, height } = slice.bounds;
  return { picture: patch.frame().view(x, y, width, height), center: slice.center };
}

/** It is made afresh for each use, so it follows edits to the skin and changes of palette. */
export class Look {
  readonly screen: Surface;
  readonly padding: number;
  readonly textOptions: TextOptions;
  readonly lineHeight: number;
  private knownColors: SkinColors | undefined;

  constructor(
    private readonly game: Game,
    private readonly skin: Skin = {},
  ) {
    this.screen = game.screen;
    this.padding = skin.padding ?? 6;
    this.textOptions = { font: skin.font, styles: skin.styles };
    this.lineHeight = this.screen.measureText("", this.textOptions).height;
  }

  get colors(): SkinColors {
    const { colors, panel, highlight } = this.skin;
    this.knownColors ??= skinColors(this.game, colors, {
      panel: this.colorInside(panel),
      highlight: this.colorInside(highlight),
    });
    return this.knownColors;
  }

  /** Draws in the screen's own pixels, whatever the cart's camera and pattern. */
  onScreen(draw: () => void): void {
    const { screen } = this;
    const { camera, pattern } = screen;
    screen.camera = { x: 0, y: 0 };
    screen.pattern = undefined;
    try {
      draw();
    } finally {
      screen.camera = camera;
      screen.pattern = pattern;
    }
  }

  /** Draws within both an area and the cart's own clip. */
  clipped({ x, y, width, height }: Area, draw: () => void): void {
    const { screen } = this;
    const { left, top, right, bottom } = screen.pen;
    const corner = { x: Math.max(x, left), y: Math.max(y, top) };
    screen.clip(
      corner.x,
      corner.y,
      Math.min(x + width, right) - corner.x,
      Math.min(y + height, bottom) - corner.y,
    );
    try {
      draw();
    } finally {
      screen.clip(left, top, right - left, bottom - top);
    }
  }

  widthOf(text: string | number | undefined): number {
    return text === undefined ? 0 : this.screen.measureText(text, this.textOptions).width;
  }

  /** One line, in the middle of an area's height. */
  text(text: string | number, area: Area, color: Color, align: TextOptions["align"] = "left"): void {
    const room = area.width - this.widthOf(text);
    const x = area.x + Math.max(Math.floor(room * { left: 0, center: 0.5, right: 1 }[align]), 0);
    const y = area.y + Math.ceil((area.height - this.lineHeight) / 2);
    this.screen.print(text, x, y, color, this.textOptions);
  }

  /** A palette with no colour to spare for what is disabled gets a line through it. */
  strikeIfUndimmed(area: Area): void {
    const { dim, text } = this.colors;
    if (dim === text) this.screen.fillRect(area.x, middleOf(area).y, area.width, 1, text);
  }

  picture(picture: Surface, x: number, area: Area): void {
    this.screen.draw(picture, x, area.y + Math.floor((area.height - picture.height) / 2));
  }

  panel(area: Area): void {
    this.box(this.skin.panel, area, this.colors.panel, this.colors.border);
  }

  button(area: Area): void {
    this.box(this.skin.button ?? this.skin.panel, area, this.colors.panel, this.colors.border);
  }

  /** Gives the colour for text on it. */
  highlight(area: Area): Color {
    this.box(this.skin.highlight, area, this.colors.highlight, this.colors.highlight);
    return this.colors.highlightText;
  }

  outline({ x, y, width, height }: Area, color: Color): void {
    this.screen.roundedRect(x, y, width, height, 2, color);
  }

  /** A small triangle round a point. It is drawn, not printed, because a cart's font may have none. */
  arrow({ x, y }: Point, direction: "left" | "right" | "up" | "down", color: Color): void {
    const sign = direction === "left" || direction === "up" ? -1 : 1;
    for (let step = 0; step < MARK; step++) {
      const reach = MARK - 1 - step;
      const along = (step - 1) * sign;
      if (direction === "left" || direction === "right")
        this.screen.fillRect(x + along, y - reach, 1, reach * 2 + 1, color);
      else this.screen.fillRect(x - reach, y + along, reach * 2 + 1, 1, color);
    }
  }

  cross({ x, y }: Point, color: Color): void {
    this.screen.line(x - 2, y - 2, x + 2, y + 2, color);
    this.screen.line(x - 2, y + 2, x + 2, y - 2, color);
  }

  private box(patch: NinePatch | undefined, area: Area, fill: Color, border: Color): void {
    const { x, y, width, height } = area;
    if (patch) {
      const { picture, ...options } = partsOf(patch);
      this.screen.drawNinePatch(picture, x, y, width, height, options);
    } else {
      this.screen.fillRoundedRect(x, y, width, height, 2, fill);
      if (border !== fill) this.outline(area, border);
    }
  }

  private colorInside(patch: NinePatch | undefined): Color | undefined {
    if (!patch) return undefined;

    const { picture, center } = partsOf(patch);
    const { x, y } = middleOf(center ?? { x: 0, y: 0, width: picture.width, height: picture.height });
    const color = picture.getPixel(x, y);
    return color === this.game.transparentColor || channels(color)[3] === 0 ? undefined : color;
  }
}
