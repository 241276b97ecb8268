import type { MapObject } from "../../../engine/base/game-data";
import type { Grid } from "../../../engine/graphics/grid";
import { themeColor } from "../../base/preferences/theme";
import type { Scene } from "../../parts/canvas/Canvas";
import { drawOver, hairline, outlineBox } from "../../parts/canvas/guides";
import { toCanvas } from "../../parts/canvas/viewport";
import { type Box, clipBox } from "../../parts/grids/grids";
import { wordsOf } from "../../parts/pictures/colors";
import { gridCanvas } from "../../parts/pictures/grid-image";
import { colorsOf, type MapSession } from "./map-session";
import { faceOf } from "./object-catalog";
import { paintLinks } from "./object-link-painter";
import { selectionOf } from "./object-selection";
import { HANDLE, objectBox } from "./object-tool";

/** Labels on cells smaller than this, in CSS pixels, would hide the map. */
const SMALLEST_LABELLED = 14;

/** A colour that stays with a type. */
export function typeColor(type: string): string {
  const hue = [...type].reduce((hash, letter) => (hash * 31 + (letter.codePointAt(0) ?? 0)) % 360, 7);
  return `hsl(${hue} 85% 68%)`;
}

function paintLabel({ context }: Scene, { type, name }: MapObject, { x, y }: Box): void {
  const text = name ? `${type}: ${name}` : type;
  const [height, padding] = [14 * devicePixelRatio, 3 * devicePixelRatio];

  context.font = `600 ${10 * devicePixelRatio}px ${themeColor("--font")}`;
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillStyle = typeColor(type);
  context.fillRect(x - hairline(), y - height, context.measureText(text).width + 2 * padding, height);
  context.fillStyle = "#000";
  context.fillText(text, x + padding - hairline(), y - height / 2);
}

export function paintObjects(scene: Scene, session: MapSession, inHand: boolean): void {
  const words = wordsOf(colorsOf(session));
  const { context, viewport, canvas } = scene;
  const { map, tileSize } = session;
  const selection = new Set(inHand ? selectionOf(session) : []);
  const faces = new Map<string, Grid | undefined>();
  const inCells = ({ x, y, width, height }: Box): Box => ({
    x: x / tileSize,
    y: y / tileSize,
    width: width / tileSize,
    height: height / tileSize,
  });

  map.objects.forEach((object, index) => {
    const cells = inCells(objectBox(object, tileSize));
    const box = toCanvas(viewport, cells);
    const shown = clipBox(box, canvas);
    if (shown.width === 0 || shown.height === 0) return;

    if (!faces.has(object.type)) faces.set(object.type, faceOf(object.type));
    const face = faces.get(object.type);
    const isChosen = selection.has(index);
    const isAlone = isChosen && selection.size === 1;
    if (face)
      drawOver(
        scene,
        gridCanvas(face, words),
        inCells({ ...object, width: face.width, height: face.height }),
      );
    if (inHand || !face)
      outlineBox(scene, cells, isChosen ? "#fff" : typeColor(object.type), hairline() * (isChosen ? 2 : 1));
    if (isAlone || (!face && viewport.zoom >= SMALLEST_LABELLED * devicePixelRatio))
      paintLabel(scene, object, box);

    if (isAlone) {
      const side = HANDLE * viewport.zoom;
      context.fillStyle = "#fff";
      context.fillRect(box.x + box.width - side, box.y + box.height - side, side, side);
    }
  });

  if (!inHand) return;
  for (const [index, object] of map.objects.entries())
    paintLinks(scene, session, object, selection.has(index) ? "#fff" : typeColor(object.type));
}
