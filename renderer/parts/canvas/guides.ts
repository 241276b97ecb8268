// What is drawn around and over a picture: its ground, the grid, mirror axes and outlines.
import type { Grid } from "../../../engine/graphics/grid";
import { themeColor } from "../../base/preferences/theme";
import { type Box, cellAt, clipBox, type Point } from "../grids/grids";
import type { Scene } from "./Canvas";
import { toCanvas } from "./viewport";

/** Cells smaller than this, in CSS pixels, would be all grid. */
const SMALLEST_GRID_CELL = 8;

export function hairline(): number {
  return Math.max(1, Math.floor(devicePixelRatio));
}

export function wholeBox({ subject }: Scene): Box {
  return { x: 0, y: 0, width: subject.width, height: subject.height };
}

/** Draws an image over a box of cells. */
export function drawOver({ context, viewport }: Scene, image: CanvasImageSource, cells: Box): void {
  const { x, y, width, height } = toCanvas(viewport, cells);
  context.drawImage(image, x, y, width, height);
}

/** The chequers that stand for nothing. They are never the size of a cell, so they cannot be taken for art. */
export function paintChequers(scene: Scene, cells = wholeBox(scene)): void {
  const { context, viewport, canvas } = scene;
  const side = viewport.zoom >= 16 && viewport.zoom <= 64 ? viewport.zoom / 2 : 8 * hairline();
  const tile = new OffscreenCanvas(2, 2);
  const pen = tile.getContext("2d");
  if (!pen) return;

  pen.fillStyle = themeColor("--checker-light");
  pen.fillRect(0, 0, 2, 2);
  pen.fillStyle = themeColor("--checker-dark");
  pen.fillRect(1, 0, 1, 1);
  pen.fillRect(0, 1, 1, 1);

  const pattern = context.createPattern(tile, "repeat");
  pattern?.setTransform(new DOMMatrix([side, 0, 0, side, viewport.x, viewport.y]));
  const { x, y, width, height } = clipBox(toCanvas(viewport, cells), canvas);
  context.fillStyle = pattern ?? "transparent";
  context.fillRect(x, y, width, height);
}

/** A line just outside a box of cells. */
export function outlineBox(
  { context, viewport }: Scene,
  cells: Box,
  color: string,
  thickness = hairline(),
): void {
  const { x, y, width, height } = toCanvas(viewport, cells);
  context.strokeStyle = color;
  context.lineWidth = thickness;
  context.strokeRect(x - thickness / 2, y - thickness / 2, width + thickness, height + thickness);
}

/** Lines between the cells, and stronger ones after every `major` cells. */
export function paintGrid({ context, viewport, visible }: Scene, major: number): void {
  const area = toCanvas(viewport, visible);
  const smallest = SMALLEST_GRID_CELL * devicePixelRatio;

  function lines(every: number, color: string): void {
    if (every * viewport.zoom < smallest) return;

    context.fillStyle = color;
    const first = (start: number): number => Math.max(every, Math.ceil(start / every) * every);
    for (let x = first(visible.x); x < visible.x + visible.width; x += every) {
      context.fillRect(Math.round(viewport.x + x * viewport.zoom), area.y, 1, area.height);
    }
    for (let y = first(visible.y); y < visible.y + visible.height; y += every) {
      context.fillRect(area.x, Math.round(viewport.y + y * viewport.zoom), area.width, 1);
    }
  }

  lines(1, "#80808038");
  if (major > 1) lines(major, "#80808070");
}

export function paintMirrorAxes(scene: Scene, mirrorX: boolean, mirrorY: boolean): void {
  const { x, y, width, height } = toCanvas(scene.viewport, wholeBox(scene));
  const [thickness, overhang] = [hairline(), 10 * hairline()];

  scene.context.fillStyle = themeColor("--info");
  if (mirrorX)
    scene.context.fillRect(Math.round(x + width / 2), y - overhang, thickness, height + 2 * overhang);
  if (mirrorY)
    scene.context.fillRect(x - overhang, Math.round(y + height / 2), width + 2 * overhang, thickness);
}

/** The edges between a mask's set and unset cells, with neighbouring edges joined so that dashes run on. */
function maskEdges({ viewport, canvas }: Scene, mask: Grid, origin: Point): Path2D {
  const path = new Path2D();
  const place = (cell: number, axis: "x" | "y"): number =>
    Math.round(viewport[axis] + (origin[axis] + cell) * viewport.zoom) + (hairline() % 2) / 2;
  const shown = (axis: "x" | "y", length: number, room: number): [number, number] => [
    Math.max(0, Math.floor(-viewport[axis] / viewport.zoom) - origin[axis]),
    Math.min(length, Math.ceil((room - viewport[axis]) / viewport.zoom) - origin[axis]),
  ];
  const [columns, rows] = [shown("x", mask.width, canvas.width), shown("y", mask.height, canvas.height)];

  function sweep(
    lines: number[],
    steps: number[],
    isEdge: (line: number, step: number) => boolean,
    add: (line: number, from: number, to: number) => void,
  ): void {
    for (let line = lines[0]; line <= lines[1]; line++) {
      for (let step = steps[0]; step < steps[1]; step++) {
        const from = step;
        while (step < steps[1] && isEdge(line, step)) step++;
        if (step > from) add(line, from, step);
      }
    }
  }

  function segment(fromX: number, fromY: number, toX: number, toY: number): void {
    path.moveTo(place(fromX, "x"), place(fromY, "y"));
    path.lineTo(place(toX, "x"), place(toY, "y"));
  }

  sweep(
    rows,
    columns,
    (y, x) => cellAt(mask, x, y) !== cellAt(mask, x, y - 1),
    (y, from, to) => segment(from, y, to, y),
  );
  sweep(
    columns,
    rows,
    (x, y) => cellAt(mask, x, y) !== cellAt(mask, x - 1, y),
    (x, from, to) => segment(x, from, x, to),
  );
  return path;
}

/** Outlines a mask in black and white, which shows on any art. */
export function outlineMask(scene: Scene, mask: Grid, origin: Point, style: "dashed" | "solid"): void {
  const { context } = scene;
  const path = maskEdges(scene, mask, origin);

  context.save();
  context.lineCap = style === "solid" ? "square" : "butt";
  context.lineWidth = hairline() * (style === "solid" ? 3 : 1);
  context.strokeStyle = style === "solid" ? "#00000070" : "#000";
  context.stroke(path);

  context.lineWidth = hairline();
  context.strokeStyle = "#fff";
  context.setLineDash(style === "dashed" ? [4 * hairline(), 4 * hairline()] : []);
  context.stroke(path);
  context.restore();
}
