import type { Grid } from "../../../engine/graphics/grid";
import { themeColor } from "../../base/preferences/theme";
import { useGame } from "../../model/game/game";
import type { Scene } from "../../parts/canvas/Canvas";
import { hairline, wholeBox } from "../../parts/canvas/guides";
import { toCanvas, toCells } from "../../parts/canvas/viewport";
import { desks, type Stamp } from "../../parts/drawing/paper";
import { type Box, clipBox, grown, type Point } from "../../parts/grids/grids";
import { MARKER_COLOR, symbolWords } from "../../parts/pictures/asset-image";
import { hexOf, wordsOf } from "../../parts/pictures/colors";
import { cameraAt, layerPasses, type Pass } from "./layer-passes";
import { colorsOf, type MapSession, useMapOverlays } from "./map-session";
import { Overview } from "./overview";
import { placedTiles } from "./placed-tiles";
import { SolidPainter } from "./solid-painter";
import { type Legend, TilePainter } from "./tile-painter";

/** With fewer device pixels to a cell than this, a tile shows as its mean colour. */
const SMALLEST_TILE = 4;
const SMALLEST_LETTER = 10;

/** Symbols with no tile show as themselves, on a coloured ground. */
function paintMarkers(
  { context, viewport }: Scene,
  grid: Grid,
  legend: Legend,
  cells: Box,
  origin: Box,
): void {
  const marked = placedTiles(legend.symbols, legend.tiles).map((placed, value) => value > 0 && !placed);
  if (!marked.includes(true)) return;

  context.font = `600 ${Math.round(viewport.zoom * 0.7)}px ${themeColor("--font-code")}`;
  context.textAlign = "center";
  context.textBaseline = "middle";

  for (let row = cells.y; row < cells.y + cells.height; row++) {
    for (let column = cells.x; column < cells.x + cells.width; column++) {
      const value = grid.cells[row * grid.width + column];
      if (!marked[value]) continue;

      const { x, y, width, height } = toCanvas(viewport, {
        x: origin.x + column,
        y: origin.y + row,
        width: 1,
        height: 1,
      });
      context.fillStyle = hexOf(MARKER_COLOR);
      context.fillRect(x, y, width, height);
      context.fillStyle = "#000";
      if (viewport.zoom >= SMALLEST_LETTER)
        context.fillText(legend.symbols[value], x + width / 2, y + height * 0.54, width);
    }
  }
}

/** Dashed lines where one screenful ends and the next begins. */
function paintScreens(scene: Scene): void {
  const { context, viewport, canvas } = scene;
  const { width, height, tileSize } = useGame.getState().settings;
  const [across, down] = [width, height].map((length) => (length / tileSize) * viewport.zoom);
  const area = clipBox(toCanvas(viewport, wholeBox(scene)), canvas);

  context.strokeStyle = themeColor("--info");
  context.lineWidth = hairline();
  const crisp = (at: number): number => Math.round(at) + (hairline() % 2) / 2;
  context.strokeRect(crisp(viewport.x), crisp(viewport.y), Math.round(across), Math.round(down));
  if (Math.min(across, down) < 80) return;

  const first = (start: number, origin: number, step: number): number =>
    origin + Math.max(1, Math.ceil((start - origin) / step)) * step;
  context.beginPath();
  for (let x = first(area.x, viewport.x, across); x < area.x + area.width; x += across) {
    context.moveTo(crisp(x), area.y);
    context.lineTo(crisp(x), area.y + area.height);
  }
  for (let y = first(area.y, viewport.y, down); y < area.y + area.height; y += down) {
    context.moveTo(area.x, crisp(y));
    context.lineTo(area.x + area.width, crisp(y));
  }
  context.setLineDash([3 * hairline(), 5 * hairline()]);
  context.stroke();
  context.setLineDash([]);
}

function passesOf({ viewport, canvas }: Scene, session: MapSession): Pass[] {
  const { path, map, tileSize } = session;
  const { dimOthers, parallax } = useMapOverlays.getState();
  const { x, y } = toCells(viewport, { x: canvas.width / 2, y: canvas.height / 2 });
  const camera = cameraAt({ x: x * tileSize, y: y * tileSize }, useGame.getState().settings, {
    width: map.width * tileSize,
    height: map.height * tileSize,
  });
  return layerPasses(session, {
    dimsOthers: dimOthers,
    camera: parallax ? camera : undefined,
    holdsCurrent: desks.get(path).tool !== "hand",
  });
}

/** The scene for a layer that is moved by some cells. What it would show beyond the map's edges is left out. */
function shiftedScene(scene: Scene, by: Point): Scene {
  const { viewport, visible, changed, subject } = scene;
  const moved = (box: Box): Box =>
    clipBox(grown({ ...box, x: box.x - Math.round(by.x), y: box.y - Math.round(by.y) }, 1), subject);
  return {
    ...scene,
    viewport: { ...viewport, x: viewport.x + by.x * viewport.zoom, y: viewport.y + by.y * viewport.zoom },
    visible: moved(visible),
    changed: changed && moved(changed),
  };
}

/** Draws one editor's map. Its cost follows the size of the canvas, not of the map. */
export class MapPainter {
  private readonly tiles = new TilePainter();
  private readonly stamps = new TilePainter();
  private readonly solids = new SolidPainter();
  private readonly whole = new Overview();
  /** One for each pass, when there are several. */
  private readonly parts: Overview[] = [];
  private means: { madeFor: unknown[]; words: Uint32Array } = { madeFor: [], words: new Uint32Array() };

  /** The visible layers at one pixel a cell. */
  overview(session: MapSession): Overview {
    const grids = session.map.layers.filter((layer) => layer.visible).map((layer) => layer.grid);
    return this.whole.update(grids, this.meanWords(session));
  }

  paint(scene: Scene, session: MapSession): void {
    const { context, viewport, canvas } = scene;
    const { x, y, width, height } = clipBox(toCanvas(viewport, wholeBox(scene)), canvas);
    context.fillStyle = hexOf(colorsOf(session)[0]);
    context.fillRect(x, y, width, height);

    const passes = passesOf(scene, session);
    for (const [index, { grids, opacity, shift }] of passes.entries()) {
      this.parts[index] ??= new Overview();
      const by = { x: shift.x / session.tileSize, y: shift.y / session.tileSize };
      const isShifted = by.x !== 0 || by.y !== 0;

      context.save();
      context.globalAlpha = opacity;
      if (isShifted) {
        const area = new Path2D();
        area.rect(x, y, width, height);
        context.clip(area);
      }
      const overview = passes.length === 1 ? this.whole : this.parts[index];
      this.paintGrids(isShifted ? shiftedScene(scene, by) : scene, session, grids, overview);
      context.restore();
    }
  }

  paintOverlays(scene: Scene, session: MapSession): void {
    const { solid, screen } = useMapOverlays.getState();
    if (solid) this.solids.paint(scene, session);
    if (screen) paintScreens(scene);
  }

  paintStamp(scene: Scene, session: MapSession, { grid, symbols = [] }: Stamp, place: Box): void {
    const { context, viewport, visible } = scene;
    if (viewport.zoom < SMALLEST_TILE) return;

    const legend = legendOf(session, symbols);
    const cells = clipBox({ ...visible, x: visible.x - place.x, y: visible.y - place.y }, grid);
    context.globalAlpha = 0.8;
    this.stamps.draw(
      context,
      [grid],
      legend,
      cells,
      toCanvas(viewport, { ...cells, x: place.x + cells.x, y: place.y + cells.y }),
    );
    paintMarkers(scene, grid, legend, cells, place);
    context.globalAlpha = 1;
  }

  private meanWords(session: MapSession): Uint32Array {
    const { map, tiles } = session;
    const colors = colorsOf(session);
    const needs = [map.symbols, tiles, colors];
    if (needs.some((need, index) => need !== this.means.madeFor[index]))
      this.means = { madeFor: needs, words: Uint32Array.from(symbolWords(map.symbols, tiles, colors)) };
    return this.means.words;
  }

  private paintGrids(scene: Scene, session: MapSession, grids: Grid[], overview: Overview): void {
    const { context, viewport, visible, changed = visible } = scene;
    if (viewport.zoom < SMALLEST_TILE) {
      overview
        .update(grids, this.meanWords(session))
        .draw(context, visible, toCanvas(viewport, visible), changed);
      return;
    }

    const legend = legendOf(session, session.map.symbols);
    this.tiles.draw(context, grids, legend, changed, toCanvas(viewport, changed));
    for (const grid of grids) paintMarkers(scene, grid, legend, changed, wholeBox(scene));
  }
}

export function legendOf(session: MapSession, symbols: readonly string[]): Legend {
  const { tiles, tileSize } = session;
  const isFullColor = useGame.getState().settings.color === "rgba";
  return { symbols, tiles, tileSize, words: wordsOf(colorsOf(session)), isFullColor };
}
