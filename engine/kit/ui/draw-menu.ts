import type { Area, Color } from "../../graphics/index";
import { type Look, middleOf } from "./look";
import type { MenuItem } from "./menu-items";
import { ARROW_WIDTH, ICON_GAP, labelWidth, type MenuLayout, ROW_MARGIN } from "./menu-layout";
import { choicesOf, isRebinding, partOf } from "./menu-values";

export interface MenuView {
  index: number;
  scroll: number;
}

/** An icon and a label, side by side. */
export function drawLabel(
  look: Look,
  item: Pick<MenuItem, "label" | "icon" | "disabled">,
  area: Area,
  ink: Color,
  isCentred: boolean,
): void {
  const { icon, label, disabled } = item;
  const width = labelWidth(look, item);
  const x = area.x + (isCentred ? Math.max(Math.floor((area.width - width) / 2), 0) : 0);

  if (icon) look.picture(icon, x, area);
  if (label) look.text(label, { ...area, x: x + (icon ? icon.width + ICON_GAP : 0) }, ink);
  if (disabled) look.strikeIfUndimmed({ ...area, x, width });
}

function drawSlider({ screen }: Look, area: Area, part: number, ink: Color, track: Color): void {
  const { y } = middleOf(area);
  const filled = Math.round(part * (area.width - 3));
  screen.fillRect(area.x, y, area.width, 1, track);
  screen.fillRect(area.x, y - 1, filled, 3, ink);
  screen.fillRect(area.x + filled, y - 4, 3, 9, ink);
}

function drawSwitch({ screen }: Look, area: Area, isOn: boolean, ink: Color, ground: Color): void {
  const { y } = middleOf(area);
  if (isOn) screen.fillRoundedRect(area.x, y - 4, area.width, 9, 4, ink);
  else screen.roundedRect(area.x, y - 4, area.width, 9, 4, ink);
  screen.fillCircle(isOn ? area.x + area.width - 5 : area.x + 4, y, 2, isOn ? ground : ink);
}

function drawChoice(look: Look, area: Area, label: string, ink: Color): void {
  const { y } = middleOf(area);
  look.arrow({ x: area.x + 1, y }, "left", ink);
  look.arrow({ x: area.x + area.width - 2, y }, "right", ink);
  look.text(label, { ...area, x: area.x + ARROW_WIDTH, width: area.width - 2 * ARROW_WIDTH }, ink, "center");
}

function drawItem(layout: MenuLayout, view: MenuView, index: number, isCentred: boolean): void {
  const { look } = layout;
  const { colors } = look;
  const item = layout.options.items[index];
  const cell = layout.cell(index, view.scroll);
  const control = layout.control(index, view.scroll);
  const isCurrent = index === view.index;
  const isLit = isCurrent && !item.disabled;

  if (isCurrent && item.disabled) look.outline(cell, colors.dim);
  const ink = isLit ? look.highlight(cell) : item.disabled ? colors.dim : colors.text;
  const room = { ...cell, x: cell.x + ROW_MARGIN, width: cell.width - 2 * ROW_MARGIN };
  const isIconOnly = item.icon !== undefined && !item.label;
  drawLabel(look, item, room, ink, isCentred || (isIconOnly && layout.columns > 1));

  if (item.type === "slider") {
    drawSlider(look, control, partOf(item), ink, isLit ? ink : colors.dim);
  } else if (item.type === "switch") {
    drawSwitch(look, control, item.value, ink, isLit ? colors.highlight : colors.panel);
  } else if (item.type === "choice") {
    drawChoice(
      look,
      control,
      choicesOf(item).find(([value]) => value === item.value)?.[1] ?? item.value,
      ink,
    );
  } else if (item.type === "rebind") {
    look.text(
      isRebinding(item) ? (item.prompt ?? "...") : item.actions.label(item.action),
      control,
      ink,
      "right",
    );
  } else if (item.detail !== undefined && isIconOnly) {
    const corner = { x: cell.x + cell.width - 2, y: cell.y + cell.height - look.lineHeight };
    const options = { ...look.textOptions, align: "right", outline: colors.panel } as const;
    look.screen.print(item.detail, corner.x, corner.y, colors.text, options);
  } else if (item.detail !== undefined) {
    look.text(item.detail, control, ink, "right");
  }
}

function drawScrollBar({ look, overflow }: MenuLayout, bar: Area, scroll: number): void {
  const length = Math.max(Math.round((bar.height * bar.height) / (bar.height + overflow)), 5);
  const top = bar.y + Math.round(((bar.height - length) * scroll) / overflow);
  look.screen.fillRect(bar.x + bar.width - 2, bar.y, 1, bar.height, look.colors.dim);
  look.screen.fillRect(bar.x + bar.width - 3, top, 3, length, look.colors.text);
}

function isPlain(item: MenuItem): boolean {
  return !item.icon && (item.type === undefined || item.type === "button") && item.detail === undefined;
}

export function drawMenu(layout: MenuLayout, view: MenuView): void {
  const { look, options, list, columns, rowHeight, cross, scrollBar } = layout;
  const { items, title, align } = options;
  const isCentred = align ? align === "center" : items.every(isPlain);

  if (options.panel !== false) look.panel(layout.bounds);
  if (title) look.text(title, layout.heading, look.colors.highlight, "center");
  if (cross) look.cross(middleOf(cross), look.colors.text);
  if (scrollBar) drawScrollBar(layout, scrollBar, view.scroll);

  const first = Math.floor(view.scroll / rowHeight) * columns;
  const end = Math.min(Math.ceil((view.scroll + list.height) / rowHeight) * columns, items.length);
  look.clipped(list, () => {
    for (let index = first; index < end; index++) drawItem(layout, view, index, isCentred);
  });
}
