import { create } from "zustand";
import type { Box, Point, Size } from "../grids/grids";
import type { HeldKeys } from "./gesture";
import { viewState } from "./view-state";
import { cellsInView, centredOn, fitted, opened, panned, type Viewport, zoomedAt } from "./viewport";

/** What a canvas shows. */
export interface Subject extends Size {
  /** Pixels of art to a cell: 1 for a picture, the tile size for a map. */
  cellPixels: number;
  /** The cells to leave room for around it when it is fitted, on each side. */
  margin?: Size;
}

interface View {
  /** In device pixels. */
  canvas: Size;
  subject: Subject;
  /** Missing until the user zooms or pans: the picture is then fitted, whatever the sizes. */
  chosen?: Viewport;
  /** Whether the user has asked to see all of it. */
  isWhole?: boolean;
}

export const views = viewState<View>({
  canvas: { width: 1, height: 1 },
  subject: { width: 1, height: 1, cellPixels: 1 },
});

export interface Pointer {
  /** In cells, with fractions. Missing while the pointer is elsewhere. */
  at?: Point;
  /** Where the gesture under way began. */
  from?: Point;
  showsBox?: boolean;
  keys: HeldKeys;
}

/** The pointer over the one canvas that shows. */
export const usePointer = create<Pointer>(() => ({ keys: { shift: false, alt: false, mod: false } }));

export function viewportOf({ canvas, subject, chosen, isWhole }: View): Viewport {
  if (chosen) return chosen;
  if (!isWhole && subject.cellPixels > 1) return opened(subject, subject.cellPixels, canvas);

  const { width, height, cellPixels, margin = { width: 0, height: 0 } } = subject;
  const { zoom } = fitted(
    { width: width + 2 * margin.width, height: height + 2 * margin.height },
    cellPixels,
    canvas,
  );
  return centredOn({ x: width / 2, y: height / 2 }, zoom, canvas);
}

export function visibleCells(path: string, grid: Size): Box {
  const view = views.get(path);
  return cellsInView(viewportOf(view), view.canvas, grid);
}

/** About the middle of the canvas, unless given a point on it. */
export function zoomView(path: string, direction: 1 | -1, anchor?: Point): void {
  const view = views.get(path);
  const { canvas, subject } = view;
  const about = anchor ?? { x: canvas.width / 2, y: canvas.height / 2 };
  const zoomed = zoomedAt(viewportOf(view), about, direction, subject, subject.cellPixels);
  views.set(path, { chosen: panned(zoomed, { x: 0, y: 0 }, subject, canvas) });
}

export function panView(path: string, by: Point): void {
  const view = views.get(path);
  views.set(path, { chosen: panned(viewportOf(view), by, view.subject, view.canvas) });
}

export function centreView(path: string, cell: Point): void {
  const view = views.get(path);
  const centred = centredOn(cell, viewportOf(view).zoom, view.canvas);
  views.set(path, { chosen: panned(centred, { x: 0, y: 0 }, view.subject, view.canvas) });
}

export function fitView(path: string): void {
  views.set(path, { chosen: undefined, isWhole: true });
}
