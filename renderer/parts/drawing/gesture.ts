import type { AssetDocument } from "../../../engine/formats/document/documents";
import { cancelEdit } from "../../model/documents/editing";
import { getDocument } from "../../model/documents/store";
import type { Gesture, HeldKeys, Press } from "../canvas/gesture";
import { cellOf, type Point, wrap } from "../grids/grids";
import { assetOf, desks, drawingOf, finishDrawing, type Paper, select, showDrawing } from "./paper";
import type { Drawing } from "./selection";
import { samePoint } from "./shapes";
import { SpareCells } from "./spare-cells";
import { useToolOptions } from "./tool-options";
import type { Tool, ToolSettings } from "./tools/tool";
import { type ToolEntry, toolEntry } from "./tools/toolbox";

class ToolGesture implements Gesture {
  readonly showsBox: boolean;
  private readonly base: AssetDocument;
  /** The base, with whatever the brush needs. */
  private readonly asset: AssetDocument;
  private readonly start: Drawing;
  private readonly settings: ToolSettings;
  /** Brings a press on a repeat of a tile onto the tile itself. */
  private readonly offset: Point;
  private readonly points: Point[] = [];
  private changed = false;

  constructor(
    private readonly paper: Paper,
    private readonly press: Press,
    private readonly entry: ToolEntry & { apply: Tool },
  ) {
    this.base = assetOf(paper);
    const { asset, grid: brush } = paper.adopt(this.base, paper.brush(press.button));
    this.asset = asset;
    this.start = drawingOf(paper, asset);
    this.settings = {
      ...useToolOptions.getState()[paper.family],
      brush,
      wraps: paper.wraps ?? false,
      spares: paper.family === "map" ? new SpareCells() : undefined,
      // One seed for the whole gesture keeps the cells steady while a shape is dragged.
      scatter: paper.scatter
        ? { share: paper.scatter, seed: Math.floor(Math.random() * 2 ** 31) }
        : undefined,
    };
    this.showsBox = entry === toolEntry("stampPicker");

    const { x, y } = cellOf(press.point);
    const { width, height } = this.start.grid;
    this.offset = paper.wraps ? { x: wrap(x, width) - x, y: wrap(y, height) - y } : { x: 0, y: 0 };
    this.add([press.point]);
    this.show(press.keys);
  }

  move(points: readonly Point[], keys: HeldKeys): void {
    if (this.add(points) || points.length === 0) this.show(keys);
  }

  finish(): void {
    if (!this.isCurrent()) return;

    const { x, y } = this.points[this.points.length - 1];
    desks.set(this.paper.path, { previous: { x: x - this.offset.x, y: y - this.offset.y } });
    if (this.changed) finishDrawing(this.paper, this.entry.title, this.start.selection);
  }

  cancel(): void {
    cancelEdit(this.paper.path);
    select(this.paper, this.start.selection);
  }

  /** False once something else, such as a reload from disk, has changed the document under the gesture. */
  private isCurrent(): boolean {
    return getDocument(this.paper.path)?.settled === this.base;
  }

  /** Says whether the pointer has reached another cell. */
  private add(points: readonly Point[]): boolean {
    const before = this.points.length;
    for (const { x, y } of points.map(cellOf)) {
      const cell = { x: x + this.offset.x, y: y + this.offset.y };
      const last = this.points.at(-1);
      if (!last || !samePoint(last, cell)) this.points.push(cell);
    }
    return this.points.length > before;
  }

  private show(keys: HeldKeys): void {
    if (!this.isCurrent()) return;

    const { paper, press, points, asset, offset } = this;
    const { previous } = desks.get(paper.path);
    const stroke = {
      points,
      constrained: keys.shift,
      started: press.keys,
      previous: previous && { x: previous.x + offset.x, y: previous.y + offset.y },
    };
    const outcome = this.entry.apply(stroke, this.start, this.settings);

    if (outcome.picked)
      paper.pick(paper.release(asset, outcome.picked), press.button, points[points.length - 1]);
    else if (!paper.refusal || outcome.grid === this.start.grid) {
      this.settings.spares?.noteShown(outcome.grid);
      this.changed = showDrawing(paper, asset, outcome);
    }
  }
}

/** The tool that a press would use: Alt turns a painting tool into the picker. */
export function toolInHand(paper: Paper, keys: HeldKeys): ToolEntry {
  const entry = toolEntry(desks.get(paper.path).tool);
  if (entry.role !== "paint" || !keys.alt) return entry;
  return toolEntry(paper.family === "map" ? "stampPicker" : "picker");
}

/** Starts using the tool in hand. It throws if the paper refuses to be painted on. */
export function beginTool(paper: Paper, press: Press): Gesture | undefined {
  const entry = toolInHand(paper, press.keys);
  if (entry.role === "paint" && paper.refusal) throw new Error(paper.refusal);

  const usable = (tool: ToolEntry): tool is ToolEntry & { apply: Tool } => tool.apply !== undefined;
  return usable(entry) ? new ToolGesture(paper, press, entry) : undefined;
}
