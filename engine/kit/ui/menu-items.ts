import type { Surface } from "../../graphics/index";
import type { Actions } from "../actions/actions";
import type { WidgetOptions } from "./widget-options";

/** What every item of a menu has. */
interface ItemBase {
  /** Its text, which may hold the tags of the skin's `styles`. */
  label?: string;
  /** A picture before the label. */
  icon?: Surface;
  /** Dims it. It can still be highlighted, but does nothing. */
  disabled?: boolean;
}

/** An item that does something when it is chosen. */
interface ButtonItem extends ItemBase {
  /** It may be left out. */
  type?: "button";
  /** Text at the right, such as a count or a price. */
  detail?: string | number;
  /** Called when the player chooses it. */
  onSelect?(): void;
}

/** A number, set with left and right or by dragging. */
interface SliderItem extends ItemBase {
  /** Makes it a slider. */
  type: "slider";
  /** Where it stands. */
  value: number;
  /** It is 0 unless given. */
  min?: number;
  /** It is 1 unless given. */
  max?: number;
  /** It is a tenth of the range unless given. */
  step?: number;
  /** Called with each new value. */
  onChange?(value: number): void;
}

/** Something that is on or off. */
interface SwitchItem extends ItemBase {
  /** Makes it a switch. */
  type: "switch";
  /** Whether it is on. */
  value: boolean;
  /** Called with each new value. */
  onChange?(value: boolean): void;
}

/** One of several values. */
interface ChoiceItem extends ItemBase {
  /** Makes it a choice. */
  type: "choice";
  /** The one that is chosen. */
  value: string;
  /** The values, or each value with its label: `{ en: "English", pl: "Polski" }`. */
  choices: readonly string[] | Readonly<Record<string, string>>;
  /** Called with each new value. */
  onChange?(value: string): void;
}

/** Shows what an action is bound to. Choosing it binds the action to whatever is pressed next. */
interface RebindItem extends ItemBase {
  /** Makes it rebind an action. */
  type: "rebind";
  /** The game's `Actions`. */
  actions: Actions;
  /** The name of one of them. */
  action: string;
  /** What it shows while it waits for a press. It is "..." unless given. */
  prompt?: string;
}

/**
 * A row of a menu, or a cell of a grid: a button, unless its `type` is "slider", "switch", "choice" or "rebind".
 *
 * @example
 * const volume: MenuItem = { type: "slider", label: "Volume", value: game.volume, onChange: (value) => (game.volume = value) };
 */
export type MenuItem = ButtonItem | SliderItem | SwitchItem | ChoiceItem | RebindItem;

/** What a `Menu` holds, and how it is laid out. */
export interface MenuOptions extends WidgetOptions {
  /** From the top, or in a grid in reading order. */
  items: readonly MenuItem[];
  /** A heading above the items. */
  title?: string;
  /** More than 1 makes a grid. */
  columns?: number;
  /** The most rows that show at once. The rest scroll, as do any that the screen has no room for. */
  rows?: number;
  /** In pixels. Without it, rows fit the font and the icons. */
  rowHeight?: number;
  /** Where labels lie. They are centred if the menu has only plain buttons, and otherwise at the left. */
  align?: "left" | "center";
  /** With false, no box is drawn behind the items. */
  panel?: boolean;
  /** More buttons and keys that choose, such as `actions.controls("use")`. */
  accept?: readonly string[];
  /** Called on `secondary`, Escape, a right click, or the cross that the menu then has in its corner. */
  onBack?(): void;
}
