import {
  Circle,
  Eraser,
  Grip,
  Hand,
  Lasso,
  type LucideIcon,
  MapPin,
  Move,
  PaintBucket,
  Pencil,
  Pipette,
  Replace,
  Slash,
  Square,
  SquareDashed,
  Wand,
} from "lucide-react";
import { fill, picker, replace, stampPicker } from "./areas";
import { ellipse, line, rectangle } from "./figures";
import { dither, eraser, pencil } from "./freehand";
import { lasso, marquee, move, wand } from "./selecting";
import type { Tool, ToolOptions } from "./tool";

export interface ToolEntry {
  title: string;
  icon: LucideIcon;
  key: string;
  /** `paint` tools show the brush under the pointer, and turn into the picker while Alt is held. */
  role: "paint" | "pick" | "select" | "other";
  /** Missing when the canvas or the editor itself does the work. */
  apply?: Tool;
  options: (keyof ToolOptions)[];
  hint: string;
}

const SELECTING = "Shift adds, Alt takes away. Drag it to move it, with Ctrl to copy.";

function painting(
  title: string,
  icon: LucideIcon,
  key: string,
  apply: Tool,
  options: ToolEntry["options"],
  hint: string,
): ToolEntry {
  return { title, icon, key, role: "paint", apply, options, hint };
}

export const TOOLS = {
  pencil: painting(
    "Pencil",
    Pencil,
    "B",
    pencil,
    ["size", "pixelPerfect"],
    "Shift+click draws a line. Alt+click picks.",
  ),
  eraser: painting("Eraser", Eraser, "E", eraser, ["size"], "Shift+click erases a line."),
  dither: painting(
    "Dither brush",
    Grip,
    "D",
    dither,
    ["size", "density"],
    "Paints an even pattern, for shading.",
  ),
  fill: painting("Fill", PaintBucket, "G", fill, [], "Fills the area that you click."),
  replace: painting("Replace", Replace, "Shift+R", replace, [], "Replaces what you click, wherever it is."),
  line: painting("Line", Slash, "L", line, ["size"], "Shift keeps it to clean angles."),
  rectangle: painting("Rectangle", Square, "U", rectangle, ["size", "filled"], "Shift makes a square."),
  ellipse: painting("Ellipse", Circle, "Shift+U", ellipse, ["size", "filled"], "Shift makes a circle."),
  picker: {
    title: "Picker",
    icon: Pipette,
    key: "I",
    role: "pick",
    apply: picker,
    options: [],
    hint: "Takes a colour for the button that you press.",
  },
  stampPicker: {
    title: "Picker",
    icon: Pipette,
    key: "I",
    role: "pick",
    apply: stampPicker,
    options: [],
    hint: "Click to take a tile, or drag to take a stamp.",
  },
  marquee: {
    title: "Rectangle select",
    icon: SquareDashed,
    key: "M",
    role: "select",
    apply: marquee,
    options: [],
    hint: SELECTING,
  },
  lasso: {
    title: "Lasso",
    icon: Lasso,
    key: "Q",
    role: "select",
    apply: lasso,
    options: [],
    hint: SELECTING,
  },
  wand: {
    title: "Wand",
    icon: Wand,
    key: "W",
    role: "select",
    apply: wand,
    options: ["contiguous"],
    hint: SELECTING,
  },
  move: {
    title: "Move",
    icon: Move,
    key: "V",
    role: "other",
    apply: move,
    options: [],
    hint: "Moves the selection, or everything. Ctrl copies.",
  },
  objects: {
    title: "Objects",
    icon: MapPin,
    key: "O",
    role: "other",
    options: [],
    hint: "Click places, drag moves. Shift selects, Alt copies, right-click deletes.",
  },
  hand: {
    title: "Hand",
    icon: Hand,
    key: "H",
    role: "other",
    options: [],
    hint: "Space or the middle button pans with any tool.",
  },
} satisfies Record<string, ToolEntry>;

export type ToolId = keyof typeof TOOLS;

/** Sprites and tiles are drawn in pixels; maps in tiles. Each family has its tools, options and clipboard. */
export type Family = "pixels" | "map";

export const FAMILY_TOOLS: Record<Family, ToolId[][]> = {
  pixels: [
    ["pencil", "eraser", "dither", "fill", "replace"],
    ["line", "rectangle", "ellipse"],
    ["marquee", "lasso", "wand", "move"],
    ["picker", "hand"],
  ],
  map: [
    ["pencil", "eraser", "fill", "replace"],
    ["line", "rectangle", "ellipse"],
    ["marquee", "lasso", "wand", "move"],
    ["objects", "stampPicker", "hand"],
  ],
};

export function toolEntry(id: ToolId): ToolEntry {
  return TOOLS[id];
}
