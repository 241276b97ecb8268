// What Tiled's collision editor draws on a tile, as polygons.
import type { TileShape } from "../../../base/game-data";
import { cos, sin } from "../../../math/trigonometry";
import type { Point } from "../../../math/vec";
import type { Part } from "./part";
import type { Tileset } from "./tileset";

const CORNERS_OF_A_QUARTER = 4;

/** A box whose corners are quarters of an ellipse with these radii. */
function rounded(width: number, height: number, radiusX: number, radiusY: number): Point[] {
  return [0, 1, 2, 3].flatMap((quarter) => {
    const x = quarter === 0 || quarter === 3 ? width - radiusX : radiusX;
    const y = quarter < 2 ? height - radiusY : radiusY;
    return Array.from({ length: CORNERS_OF_A_QUARTER + 1 }, (_, corner) => {
      const angle = ((quarter + corner / CORNERS_OF_A_QUARTER) * Math.PI) / 2;
      return { x: x + radiusX * cos(angle), y: y + radiusY * sin(angle) };
    });
  });
}

/** From the object's anchor. What encloses nothing has no corners. */
function outlineOf(object: Part): Point[] {
  const { polygon, ellipse, capsule, polyline, point, text } = object.fields;
  if (polygon)
    return object
      .list("polygon", "corner")
      .map((corner) => ({ x: corner.number("x"), y: corner.number("y") }));

  const [width, height] = [object.number("width", 0), object.number("height", 0)];
  if (polyline || point || text || width <= 0 || height <= 0) return [];
  if (ellipse) return rounded(width, height, width / 2, height / 2);

  const radius = capsule ? Math.min(width, height) / 2 : 0;
  return rounded(width, height, radius, radius);
}

function polygonOf(object: Part, group: Part): Point[] {
  const left = object.number("x", 0) + group.number("offsetx", 0);
  const top = object.number("y", 0) + group.number("offsety", 0);
  const angle = (object.number("rotation", 0) * Math.PI) / 180;
  const [cosine, sine] = [cos(angle), sin(angle)];
  return outlineOf(object).map(({ x, y }) => ({
    x: left + x * cosine - y * sine,
    y: top + x * sine + y * cosine,
  }));
}

/** To a thousandth of a pixel, with no corner twice in a row. */
function tidied(polygon: readonly Point[]): Point[] {
  const tidy = (value: number): number => Math.round(value * 1000) / 1000 + 0;
  return polygon
    .map(({ x, y }) => ({ x: tidy(x), y: tidy(y) }))
    .filter(({ x, y }, index, all) => {
      const next = all[(index + 1) % all.length];
      return x !== next.x || y !== next.y;
    });
}

/** `place` takes a point of the tile in its tileset to where it is in the picture that the map draws. */
export function collisionShape(
  tileset: Tileset,
  id: number,
  place: (point: Point) => Point,
): TileShape | undefined {
  const tile = tileset.described.get(id);
  const group = tile?.child("objectgroup") ?? tile?.list("layers", "layer").at(0);
  const objects = group?.list("objects", "object") ?? [];
  if (!group || objects.length === 0) return undefined;

  if (tileset.part.child("grid")?.text("orientation") === "isometric") {
    tileset.warnOnce(
      "has collision shapes on an isometric grid, which are left out. Solid tiles fill their cells",
    );
    return undefined;
  }

  const polygons = objects.map((object) => tidied(polygonOf(object, group).map(place)));
  const closed = polygons.filter(({ length }) => length >= 3);
  if (closed.length < polygons.length) {
    tileset.warnOnce(
      `has collision shapes that are points, lines or templates, as on tile ${id}, and they are left out. Draw rectangles, ellipses or polygons`,
      "open shapes",
    );
  }
  if (objects.some((object) => object.has("properties") || object.text("class") || object.text("type"))) {
    tileset.warnOnce(
      `has collision shapes with classes or properties, as on tile ${id}, which a cart cannot read. Give them to the tile`,
      "described shapes",
    );
  }
  return closed.length > 0 ? closed : undefined;
}
