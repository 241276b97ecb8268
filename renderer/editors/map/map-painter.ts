import type { Rgb } from "../../../engine/base/game-data";
import type { Grid } from "../../../engine/graphics/grid";
import { themeColor } from "../../base/preferences/theme";
import { useGame } from "../../model/game/game";
import type { Scene } from "../../parts/canvas/Canvas";
import { hairline, wholeBox } from "../../parts/canvas/guides";
import { toCanvas } from "../../parts/canvas/viewport";
import type { Stamp } from "../../parts/drawing/paper";
import { type Box, clipBox } from "../../parts/grids/grids";
import { MARKER_COLOR, symbolWords } from "../../parts/pictures/asset-image";
import { hexOf, wordOf, wordsOf } from "../../parts/pictures/colors";
import { type MapSession, useMapOverlays } from "./map-session";
import { Overview } from "./overview";
import { type Legend, TilePainter } from "./tile-painter";

/** With fewer device pixels to a cell than this, a tile shows as its mean colour. */
const SMALLEST_TILE = 4;
const SMALLEST_LETTER = 10;
const DIMMED = 0.3;

const FLAG_COLORS: [flag: string, color: Rgb][] = [
  ["solid", [255, 60, 60]],
  ["one-way", [255, 210, 40]],
];

function drawVisible({ context, viewport, visible }: Scene, overview: Overview): void {
  overview.draw(context, visible, toCanvas(viewport, visible));
}

/** Symbols with no tile show as themselves, on a coloured ground. */
function paintMarkers(
  { context, viewport }: Scene,
  grid: Grid,
  legend: Legend,
  cells: Box,
  origin: Box,
): void {
  const marked = legend.symbols.map((symbol, value) => value > 0 && !legend.tiles.has(symbol));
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

/** Draws one editor's map. Its cost follows the size of the canvas, not of the map. */
export class MapPainter {
  private readonly tiles = new TilePainter();
  private readonly stamps = new TilePainter();
  private readonly overviews = { all: new Overview(), current: new Overview(), solid: new Overview() };

  /** The visible layers at one pixel a cell. */
  overview(session: MapSession): Overview {
    return this.overviews.all.update(visibleGrids(session), this.meanWords(session));
  }

  paint(scene: Scene, session: MapSession): void {
    const { context, viewport, canvas } = scene;
    const { x, y, width, height } = clipBox(toCanvas(viewport, wholeBox(scene)), canvas);
    context.fillStyle = hexOf(useGame.getState().colors[0]);
    context.fillRect(x, y, width, height);

    const { grid, visible } = session.map.layers[session.layer];
    const dims = useMapOverlays.getState().dimOthers && session.map.layers.length > 1;
    context.globalAlpha = dims ? DIMMED : 1;
    this.paintGrids(scene, session, visibleGrids(session), this.overviews.all);
    context.globalAlpha = 1;
    if (dims && visible) this.paintGrids(scene, session, [grid], this.overviews.current);
  }

  paintOverlays(scene: Scene, { map, tiles }: MapSession): void {
    const { solid, screen } = useMapOverlays.getState();
    if (solid) {
      const words = map.symbols.map((symbol) => {
        const found = FLAG_COLORS.find(([flag]) => tiles.get(symbol)?.flags.includes(flag));
        return found ? wordOf(found[1], 150) : 0;
      });
      drawVisible(
        scene,
        this.overviews.solid.update(
          map.layers.map(({ grid }) => grid),
          words,
        ),
      );
    }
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

  private meanWords({ map, tiles }: MapSession): number[] {
    return symbolWords(map.symbols, tiles, useGame.getState().colors);
  }

  private paintGrids(scene: Scene, session: MapSession, grids: Grid[], overview: Overview): void {
    const { context, viewport, visible } = scene;
    if (viewport.zoom < SMALLEST_TILE) {
      drawVisible(scene, overview.update(grids, this.meanWords(session)));
      return;
    }

    const legend = legendOf(session, session.map.symbols);
    this.tiles.draw(context, grids, legend, visible, toCanvas(viewport, visible));
    for (const grid of grids) paintMarkers(scene, grid, legend, visible, wholeBox(scene));
  }
}

function visibleGrids({ map }: MapSession): Grid[] {
  return map.layers.filter((layer) => layer.visible).map((layer) => layer.grid);
}

function legendOf({ tiles, tileSize }: MapSession, symbols: readonly string[]): Legend {
  return { symbols, tiles, tileSize, words: wordsOf(useGame.getState().colors) };
}
