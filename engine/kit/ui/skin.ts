import type { Sound } from "../../audio/sound";
import type { Sprite } from "../../console/assets/sprite";
import type { Color, Font, NinePatchOptions, Surface, TextOptions } from "../../graphics/index";

/**
 * A picture that stretches to any size, keeping its corners. Its middle third stretches, unless it is a
 * sprite with a nine-patch slice, or is given with a `center`.
 */
export type NinePatch = Sprite | Surface | ({ picture: Surface } & NinePatchOptions);

/**
 * How menus, buttons, text fields and dialogue look and sound. Give the same one to each, as its `skin`.
 * Whatever it leaves out is drawn plainly, in colours that suit the palette.
 *
 * @example
 * const skin: Skin = { panel: game.assets.sprite("panel"), colors: { highlight: 12 } };
 */
export interface Skin {
  /** The box of a menu, a text field or a dialogue. */
  panel?: NinePatch;
  /** A button at rest. */
  button?: NinePatch;
  /** What lies behind the current item of a menu, and a button under the mouse. */
  highlight?: NinePatch;
  /** The font of all text, in place of the console's. */
  font?: Font;
  /** The tags that labels and dialogue may hold, as for `print`. */
  styles?: TextOptions["styles"];
  /** Pixels between the edge of a panel and what it holds. It is 6 unless given. */
  padding?: number;
  /** Colours that are not given are chosen to stand out from those that are. */
  colors?: {
    /** The inside of a panel or a button. */
    panel?: Color;
    /** The line round a panel or a button. */
    border?: Color;
    /** Labels and dialogue. */
    text?: Color;
    /** What is disabled, and the empty part of a slider. */
    dim?: Color;
    /** The current item, titles, names and the caret. */
    highlight?: Color;
    /** Text on the highlight. */
    highlightText?: Color;
  };
  /** Whatever has no sound here is silent. */
  sounds?: {
    /** The highlight moves, a value changes, or something is picked up. */
    move?: Sound;
    /** Something is chosen or put down. */
    select?: Sound;
    /** The player goes back. */
    back?: Sound;
    /** The player tries what is disabled or not allowed. */
    refuse?: Sound;
    /** A letter appears, in a dialogue or a text field. */
    type?: Sound;
  };
}
