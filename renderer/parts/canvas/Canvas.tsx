import "./canvas.css";
import { type ReactNode, type RefObject, useEffect, useLayoutEffect, useRef } from "react";
import type { AssetDocument } from "../../../engine/formats/document/documents";
import { useKeyboardHome } from "../../base/keyboard/keyboard-home";
import { useTheme } from "../../base/preferences/theme";
import { useDocuments } from "../../model/documents/store";
import { type Box, grown, overlap, type Size } from "../grids/grids";
import { type CanvasHandlers, CanvasInput } from "./canvas-input";
import { cellsInView, toCanvas, type Viewport } from "./viewport";
import { type Pointer, type Subject, usePointer, viewportOf, views } from "./views";

/** What a painter is given. Its context works in device pixels. */
export interface Scene {
  context: CanvasRenderingContext2D;
  viewport: Viewport;
  canvas: Size;
  subject: Subject;
  /** The cells that show. */
  visible: Box;
  /** Those of them that need painting, when not all do. */
  changed?: Box;
}

interface CanvasProps extends CanvasHandlers {
  path: string;
  label: string;
  subject: Subject;
  /** Draws the picture, whenever the canvas is rendered or its view changes. */
  paint(scene: Scene): void;
  /**
   * For an owner that is not rendered again until a gesture ends: the cells to paint again after each move
   * of one, or undefined for all.
   */
  changedCells?(before?: AssetDocument, after?: AssetDocument): Box | undefined;
  /** Draws what follows the pointer, on a layer of its own, and gives the CSS cursor. */
  paintPointer(scene: Scene, pointer: Pointer): string;
  /** Lies over the picture, and changes without its being painted again. */
  children?: ReactNode;
}

/** In device pixels. It keeps the edges of what is smoothed whole. */
const CLIP_MARGIN = 2;

/** The canvas, cleared and ready to paint: all of it, or `only` some cells. */
function sceneOn(element: HTMLCanvasElement | null, path: string, only?: Box): Scene | undefined {
  const context = element?.getContext("2d");
  if (!element || !context) return undefined;

  const view = views.get(path);
  const { canvas, subject } = view;
  if (element.width !== canvas.width) element.width = canvas.width;
  if (element.height !== canvas.height) element.height = canvas.height;
  element.style.width = `${canvas.width / devicePixelRatio}px`;
  element.style.height = `${canvas.height / devicePixelRatio}px`;

  const viewport = viewportOf(view);
  if (only) {
    const { x, y, width, height } = grown(toCanvas(viewport, only), CLIP_MARGIN);
    const area = new Path2D();
    area.rect(x, y, width, height);
    context.restore();
    context.save();
    context.clip(area);
    context.clearRect(0, 0, canvas.width, canvas.height);
  } else {
    context.reset();
  }

  context.imageSmoothingEnabled = false;
  const visible = cellsInView(viewport, canvas, subject);
  const changed = only && overlap(grown(only, Math.ceil((CLIP_MARGIN + 1) / viewport.zoom)), visible);
  return { context, viewport, canvas, subject, visible, changed };
}

function useCanvasSize(frame: RefObject<HTMLElement | null>, path: string): void {
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;

    function measure(): void {
      const { width = 1, height = 1 } = element?.getBoundingClientRect() ?? {};
      const inDevicePixels = (length: number): number => Math.max(1, Math.round(length * devicePixelRatio));
      views.set(path, { canvas: { width: inDevicePixels(width), height: inDevicePixels(height) } });
    }

    const observer = new ResizeObserver(measure);
    observer.observe(element);
    addEventListener("resize", measure);
    measure();
    return () => {
      observer.disconnect();
      removeEventListener("resize", measure);
    };
  }, [frame, path]);
}

/** The drawing area of every editor: it zooms at the pointer, pans, and hands gestures to its owner. */
export function Canvas(props: CanvasProps): ReactNode {
  const { path, label, subject } = props;
  const frame = useRef<HTMLDivElement>(null);
  const picture = useRef<HTMLCanvasElement>(null);
  const overlay = useRef<HTMLCanvasElement>(null);
  const latest = useRef(props);
  latest.current = props;

  useKeyboardHome(frame);
  views.use(path);
  useTheme();
  useCanvasSize(frame, path);

  const { width, height, cellPixels, margin } = subject;
  const [marginWidth, marginHeight] = [margin?.width ?? 0, margin?.height ?? 0];
  useLayoutEffect(() => {
    const before = views.get(path).subject;
    const resized = before.width !== width || before.height !== height;
    const room = { width: marginWidth, height: marginHeight };
    views.set(path, {
      subject: { width, height, cellPixels, margin: room },
      ...(resized && { chosen: undefined }),
    });
  }, [path, width, height, cellPixels, marginWidth, marginHeight]);

  const paintPointer = useRef(() => {
    const scene = sceneOn(overlay.current, latest.current.path);
    if (scene && frame.current)
      frame.current.style.cursor = latest.current.paintPointer(scene, usePointer.getState());
  }).current;

  useLayoutEffect(() => {
    const scene = sceneOn(picture.current, path);
    if (scene) props.paint(scene);
    paintPointer();
  });

  useEffect(
    () =>
      useDocuments.subscribe((now, earlier) => {
        const { changedCells, paint } = latest.current;
        const [before, after] = [earlier, now].map(({ documents }) => documents.get(path)?.asset);
        const scene =
          changedCells && before !== after && sceneOn(picture.current, path, changedCells(before, after));
        if (scene) paint(scene);
      }),
    [path],
  );

  useEffect(() => usePointer.subscribe(paintPointer), [paintPointer]);

  useEffect(() => {
    if (!frame.current) return;
    const input = new CanvasInput(frame.current, path, {
      begin: (press) => latest.current.begin(press),
      pans: () => latest.current.pans(),
    });
    return () => input.dispose();
  }, [path]);

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the keyboard for the tools' keys
    <div ref={frame} role="application" className="canvas" aria-label={label} tabIndex={0}>
      <canvas ref={picture} />
      {props.children}
      <canvas ref={overlay} />
    </div>
  );
}
