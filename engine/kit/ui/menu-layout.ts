// Where the parts of a menu lie.
import { clamp } from "../../geometry/numbers";
import type { Area } from "../../graphics/index";
import type { Point } from "../../math/vec";
import { contains } from "./controls";
import type { Look } from "./look";
import type { MenuItem, MenuOptions } from "./menu-items";
import { choicesOf } from "./menu-values";
import { place } from "./widget-options";

/** Pixels between the end of a row and its text. */
export const ROW_MARGIN = 4;
export const ICON_GAP = 3;
export const SWITCH_WIDTH = 17;
/** The room for each arrow of a choice. */
export const ARROW_WIDTH = 9;

const SLIDER_WIDTH = 56;
const BINDING_WIDTH = 56;
const CONTROL_GAP = 12;
const SCROLL_BAR_WIDTH = 6;
const CROSS_SIZE = 15;
const SCREEN_MARGIN = 2;

export function labelWidth(look: Look, { label, icon }: Pick<MenuItem, "label" | "icon">): number {
  return look.widthOf(label) + (icon?.width ?? 0) + (icon && label ? ICON_GAP : 0);
}

/** The width of what lies at the right of an item. */
export function controlWidth(look: Look, item: MenuItem): number {
  switch (item.type) {
    case "slider":
      return SLIDER_WIDTH;
    case "switch":
      return SWITCH_WIDTH;
    case "choice":
      return Math.max(0, ...choicesOf(item).map(([, label]) => look.widthOf(label))) + 2 * ARROW_WIDTH;
    case "rebind":
      return Math.max(
        BINDING_WIDTH,
        look.widthOf(item.actions.label(item.action)),
        look.widthOf(item.prompt),
      );
    case "button":
    case undefined:
      return look.widthOf(item.detail);
    default:
      throw new TypeError(
        `A menu item's type is "button", "slider", "switch", "choice" or "rebind", not "${(item as MenuItem).type}".`,
      );
  }
}

function itemWidth(look: Look, item: MenuItem): number {
  const [label, control] = [labelWidth(look, item), controlWidth(look, item)];
  const isCorneredCount = item.icon && !item.label && (item.type ?? "button") === "button";
  if (isCorneredCount) return Math.max(label, control) + 2 * ROW_MARGIN;
  return label + (label && control ? CONTROL_GAP : 0) + control + 2 * ROW_MARGIN;
}

export class MenuLayout {
  readonly bounds: Area;
  readonly heading: Area;
  /** The part in which items show. */
  readonly list: Area;
  readonly cross: Area | undefined;
  readonly scrollBar: Area | undefined;
  readonly columns: number;
  readonly rowHeight: number;
  /** How many pixels of rows do not fit. */
  readonly overflow: number;

  constructor(
    readonly look: Look,
    readonly options: MenuOptions,
  ) {
    const { items, title, onBack } = options;
    if (!Array.isArray(items))
      throw new TypeError('A menu needs items: new Menu(game, { items: [{ label: "Play" }] }).');

    const { screen, lineHeight } = look;
    const padding = options.panel === false ? 0 : look.padding;
    const tallest = items.reduce((most, { icon }) => Math.max(most, icon?.height ?? 0), lineHeight);
    this.columns = Math.max(Math.floor(options.columns ?? 1), 1);
    this.rowHeight = Math.max(Math.floor(options.rowHeight ?? tallest + 4), 1);

    const headingHeight = title ? lineHeight + 5 : onBack ? CROSS_SIZE - 3 : 0;
    const frameHeight = 2 * padding + headingHeight;
    const allRows = Math.max(Math.ceil(items.length / this.columns), 1);
    const fitting = Math.floor((this.roomOnScreen() - frameHeight) / this.rowHeight);
    const rows = clamp(Math.min(Math.floor(options.rows ?? allRows), fitting), 1, allRows);
    this.overflow = (allRows - rows) * this.rowHeight;

    const barWidth = this.overflow > 0 ? SCROLL_BAR_WIDTH : 0;
    const widest = items.reduce((most, item) => Math.max(most, itemWidth(look, item)), 0);
    const headingWidth = look.widthOf(title) + (onBack ? 2 * CROSS_SIZE : 0);
    const needed = Math.max(widest * this.columns + barWidth, headingWidth) + 2 * padding;
    const width = Math.floor(options.width ?? Math.min(needed, screen.width));
    this.bounds = place(screen, options, width, frameHeight + rows * this.rowHeight);

    const [x, y, inner] = [this.bounds.x + padding, this.bounds.y + padding, width - 2 * padding];
    this.heading = { x, y, width: inner, height: lineHeight };
    this.list = { x, y: y + headingHeight, width: inner - barWidth, height: rows * this.rowHeight };
    this.scrollBar = barWidth ? { ...this.list, x: x + this.list.width, width: barWidth } : undefined;
    this.cross = onBack && crossIn(this.heading);
  }

  cell(index: number, scroll: number): Area {
    const { list, columns, rowHeight } = this;
    const width = Math.floor(list.width / columns);
    return {
      x: list.x + (index % columns) * width,
      y: list.y + Math.floor(index / columns) * rowHeight - Math.round(scroll),
      width,
      height: rowHeight,
    };
  }

  /** The slider, switch, choice or binding of an item. */
  control(index: number, scroll: number): Area {
    const cell = this.cell(index, scroll);
    const width = controlWidth(this.look, this.options.items[index]);
    return { ...cell, x: cell.x + cell.width - ROW_MARGIN - width, width };
  }

  indexAt(point: Point, scroll: number): number | undefined {
    if (!contains(this.list, point)) return undefined;

    const first = this.cell(0, scroll);
    const column = Math.min(Math.floor((point.x - first.x) / first.width), this.columns - 1);
    const index = Math.floor((point.y - first.y) / first.height) * this.columns + column;
    return index < this.options.items.length ? index : undefined;
  }

  /** The nearest scroll at which an item shows whole. */
  scrollToShow(index: number, scroll: number): number {
    const top = Math.floor(index / this.columns) * this.rowHeight;
    return clamp(scroll, top + this.rowHeight - this.list.height, top);
  }

  private roomOnScreen(): number {
    const { y, anchor } = this.options;
    const { height } = this.look.screen;
    if (y === undefined) return height - 2 * SCREEN_MARGIN;
    // One that is sliding in from off the screen keeps its size.
    if (y < 0 || y > height) return height;

    const above = anchor?.y ?? 0;
    return Math.min(above > 0 ? y / above : height, above < 1 ? (height - y) / (1 - above) : height);
  }
}

/** The cross that goes back, at the right of a heading. It is larger than it looks, for a finger. */
export function crossIn({ x, y, width }: Area): Area {
  return { x: x + width - CROSS_SIZE + 3, y: y - 3, width: CROSS_SIZE, height: CROSS_SIZE };
}
