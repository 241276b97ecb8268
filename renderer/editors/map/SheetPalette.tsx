import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { type Box, boxBetween, clipBox, type Point } from "../../parts/grids/grids";
import type { Sheet } from "../../parts/pictures/sheets";
import { legendOf } from "./map-painter";
import { type MapSession, mapViews } from "./map-session";
import { heldSymbols, takeBlock, toggleHeld } from "./palette-choices";
import { TilePainter } from "./tile-painter";

const STEPS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
  Home: { x: -Infinity, y: 0 },
  End: { x: Infinity, y: 0 },
};

interface SheetPaletteProps {
  session: MapSession;
  sheet: Sheet;
  /** CSS pixels to a tile. */
  side: number;
  onZoom(direction: 1 | -1): void;
  onOpen(symbol: string): void;
}

/** Draws a line round the chosen cells, which may lie apart. The canvas starts at the corner of `cells`. */
function outlineChosen(
  context: CanvasRenderingContext2D,
  cells: Box,
  side: number,
  isChosen: (x: number, y: number) => boolean,
): void {
  const edges = new Path2D();
  for (let y = cells.y; y < cells.y + cells.height; y++) {
    for (let x = cells.x; x < cells.x + cells.width; x++) {
      if (!isChosen(x, y)) continue;

      const [left, top] = [(x - cells.x) * side, (y - cells.y) * side];
      if (!isChosen(x, y - 1)) edges.rect(left, top, side, 0);
      if (!isChosen(x, y + 1)) edges.rect(left, top + side, side, 0);
      if (!isChosen(x - 1, y)) edges.rect(left, top, 0, side);
      if (!isChosen(x + 1, y)) edges.rect(left + side, top, 0, side);
    }
  }

  for (const [color, width] of [
    ["#000", 5],
    ["#fff", 2],
  ] as const) {
    context.strokeStyle = color;
    context.lineWidth = width * devicePixelRatio;
    context.stroke(edges);
  }
}

/** A tileset as its sheet. Only the tiles in view are drawn, so its size costs nothing. */
export function SheetPalette({ session, sheet, side, onZoom, onOpen }: SheetPaletteProps): ReactNode {
  const { name, columns, rows, symbols } = sheet;
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const anchor = useRef<Point>({ x: 0, y: 0 });
  const isDragging = useRef(false);
  const [painter] = useState(() => new TilePainter());
  const [place, setPlace] = useState<Point>({ x: 0, y: 0 });

  const held = useMemo(() => heldSymbols(session.brush), [session.brush]);
  const grid = useMemo(
    () => ({ width: columns, height: rows, cells: Uint16Array.from(symbols.keys()) }),
    [columns, rows, symbols],
  );
  const within = ({ x, y }: Point): Point => ({
    x: Math.max(0, Math.min(columns - 1, Math.floor(x))),
    y: Math.max(0, Math.min(rows - 1, Math.floor(y))),
  });
  const symbolAt = ({ x, y }: Point): string => symbols[y * columns + x];
  const cursor = within(place);

  function paint(): void {
    const context = canvas.current?.getContext("2d");
    if (!context || !frame.current) return;

    const { scrollLeft, scrollTop, clientWidth, clientHeight } = frame.current;
    const [x, y, width, height] = [scrollLeft, scrollTop, clientWidth, clientHeight].map((length) =>
      Math.floor(length / side),
    );
    const cells = clipBox({ x, y, width: width + 2, height: height + 2 }, grid);
    const pixels = Math.round(side * devicePixelRatio);
    const target = { x: 0, y: 0, width: cells.width * pixels, height: cells.height * pixels };
    Object.assign(context.canvas, { width: target.width, height: target.height });
    context.canvas.style.cssText = `left: ${x * side}px; top: ${y * side}px; width: ${cells.width * side}px`;

    context.imageSmoothingEnabled = false;
    painter.draw(context, [grid], { ...legendOf(session, symbols), tileSize: sheet.size }, cells, target);
    outlineChosen(context, cells, pixels, (x, y) => x >= 0 && x < columns && held.has(symbolAt({ x, y })));
  }

  const latest = useRef({ paint, onZoom });
  latest.current = { paint, onZoom };

  // Zooming keeps the chosen tile in view.
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;

    const nearest = (scroll: number, room: number, cell: number): number =>
      Math.min(cell * side, Math.max(scroll, (cell + 1) * side - room));
    element.scrollTo(
      nearest(element.scrollLeft, element.clientWidth, cursor.x),
      nearest(element.scrollTop, element.clientHeight, cursor.y),
    );
  }, [cursor.x, cursor.y, side]);

  // The cursor follows a tile that was picked from the map, which leaves no source chosen.
  const followsBrush = session.source === undefined;
  useEffect(() => {
    const index = followsBrush ? symbols.findIndex((symbol) => held.has(symbol)) : -1;
    if (index < 0) return;

    anchor.current = { x: index % columns, y: Math.floor(index / columns) };
    setPlace(anchor.current);
  }, [followsBrush, held, symbols, columns]);

  useLayoutEffect(paint);

  useEffect(() => {
    const element = frame.current;
    if (!element) return;

    function zoomByWheel(event: WheelEvent): void {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      latest.current.onZoom(event.deltaY < 0 ? 1 : -1);
    }

    const observer = new ResizeObserver(() => latest.current.paint());
    observer.observe(element);
    element.addEventListener("wheel", zoomByWheel, { passive: false });
    return () => {
      observer.disconnect();
      element.removeEventListener("wheel", zoomByWheel);
    };
  }, []);

  function choose(cell: Point, extend: boolean): void {
    if (!extend) anchor.current = cell;
    setPlace(cell);
    mapViews.set(session.path, { source: name });
    takeBlock(session, symbols, columns, boxBetween(within(anchor.current), cell));
  }

  function cellUnder({ currentTarget, clientX, clientY }: PointerEvent<HTMLElement>): Point {
    const { left, top } = currentTarget.getBoundingClientRect();
    return within({ x: (clientX - left) / side, y: (clientY - top) / side });
  }

  function press(event: PointerEvent<HTMLElement>): void {
    const cell = cellUnder(event);
    const adds = event.ctrlKey || event.metaKey;
    event.currentTarget.setPointerCapture(event.pointerId);
    isDragging.current = event.button === 0 && !adds;

    if (isDragging.current) choose(cell, event.shiftKey);
    else if (event.button === 0) toggleHeld(session, symbolAt(cell));
    else event.preventDefault();
  }

  function move(event: PointerEvent<HTMLElement>): void {
    const cell = cellUnder(event);
    event.currentTarget.title = symbolAt(cell);
    if (event.buttons === 4) frame.current?.scrollBy(-event.movementX, -event.movementY);
    if (event.buttons !== 1) isDragging.current = false;
    if (isDragging.current && (cell.x !== cursor.x || cell.y !== cursor.y)) choose(cell, true);
  }

  function handleKey(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    const adds = event.ctrlKey || event.metaKey;
    if (!step && event.key !== "Enter") return;

    event.preventDefault();
    const next = step && within({ x: cursor.x + step.x, y: cursor.y + step.y });
    if (next && adds) setPlace(next);
    else if (next) choose(next, event.shiftKey);
    else if (adds) toggleHeld(session, symbolAt(cursor));
    else onOpen(symbolAt(cursor));
  }

  return (
    <div
      ref={frame}
      role="listbox"
      aria-label={`Tiles of ${name}`}
      aria-multiselectable
      aria-activedescendant={`${id}${symbolAt(cursor)}`}
      className="sheet-palette"
      tabIndex={0}
      onScroll={paint}
      onKeyDown={handleKey}
      onDoubleClick={(event) =>
        event.target === event.currentTarget || event.ctrlKey || event.metaKey || onOpen(symbolAt(cursor))
      }
    >
      <div
        className="checkered"
        style={{ width: columns * side, height: rows * side }}
        onPointerDown={press}
        onPointerMove={move}
      >
        <canvas ref={canvas} className="pixelated" />
        <div
          id={`${id}${symbolAt(cursor)}`}
          role="option"
          tabIndex={-1}
          aria-label={`Tile ${symbolAt(cursor)}`}
          aria-selected={held.has(symbolAt(cursor))}
          style={{ left: cursor.x * side, top: cursor.y * side, width: side, height: side }}
        />
      </div>
    </div>
  );
}
