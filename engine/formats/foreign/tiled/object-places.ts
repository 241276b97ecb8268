// Tiled places and turns an object by an anchor that depends on its kind. Ours have a top left corner, and turn about their centres.
import type { MapObject } from "../../../base/game-data";
import type { Point } from "../../../math/vec";
import type { Area } from "./cells";
import { boxAround, type Geometry } from "./geometry";
import type { Part } from "./part";
import type { UsedTile } from "./tile-table";

type Place = Pick<MapObject, "x" | "y" | "width" | "height" | "rotation" | "points">;

/** Sines differ in their last bits from one machine to another, and a game's data must not. */
function tidy(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}

function angleOf(object: Part): number {
  return (object.number("rotation", 0) * Math.PI) / 180;
}

/** Where a point, given from the object's anchor, lies once the object is turned. */
function fromAnchor(object: Part, layer: Point, geometry: Geometry, { x, y }: Point): Point {
  const anchor = geometry.objectPoint(object.number("x", 0), object.number("y", 0));
  const [cosine, sine] = [Math.cos(angleOf(object)), Math.sin(angleOf(object))];
  return {
    x: tidy(layer.x + anchor.x + x * cosine - y * sine),
    y: tidy(layer.y + anchor.y + x * sine + y * cosine),
  };
}

function placeBox(object: Part, layer: Point, geometry: Geometry, { x, y, width, height }: Area): Place {
  const centre = fromAnchor(object, layer, geometry, { x: x + width / 2, y: y + height / 2 });
  return {
    x: tidy(centre.x - width / 2),
    y: tidy(centre.y - height / 2),
    width,
    height,
    rotation: angleOf(object),
  };
}

export function placeTile(
  object: Part,
  { data, tileset }: UsedTile,
  layer: Point,
  geometry: Geometry,
): Place {
  const { picture } = data.frames[0];
  const width = object.number("width", 0) || picture.width;
  const height = object.number("height", 0) || picture.height;

  const isStretched = Math.abs(width * picture.height - height * picture.width) > 1e-6;
  if (isStretched && tileset.part.text("fillmode") === "preserve-aspect-fit")
    tileset.warnOnce(
      "keeps its tiles' proportions, but a tile object is stretched to its box. Give it the tile's proportions",
    );

  const usual = geometry.cell.isometric ? "bottom" : "bottomleft";
  const alignment = tileset.part.text("objectalignment", usual).replace("unspecified", usual);
  const share = (start: string, end: string): number =>
    alignment.includes(start) ? 0 : alignment.includes(end) ? 1 : 0.5;

  const x = (tileset.offset.x / picture.width - share("left", "right")) * width;
  const y = (tileset.offset.y / picture.height - share("top", "bottom")) * height;
  return placeBox(object, layer, geometry, { x, y, width, height });
}

export function placeShape(object: Part, shape: MapObject["shape"], layer: Point, geometry: Geometry): Place {
  const [width, height] = [object.number("width", 0), object.number("height", 0)];
  const hasCorners = shape === "polygon" || shape === "polyline";
  const isSlanted = geometry.cell.isometric && shape !== "text" && shape !== "point";
  if (!hasCorners && !isSlanted) return placeBox(object, layer, geometry, { x: 0, y: 0, width, height });

  const corners = hasCorners
    ? object.list(shape, "corner").map((corner) => [corner.number("x"), corner.number("y")])
    : [
        [0, 0],
        [width, 0],
        [width, height],
        [0, height],
      ];
  if (corners.length === 0) corners.push([0, 0]);

  const origin = geometry.objectPoint(0, 0);
  const points = corners
    .map(([x, y]) => geometry.objectPoint(x, y))
    .map(({ x, y }) => fromAnchor(object, layer, geometry, { x: x - origin.x, y: y - origin.y }));
  return { ...boxAround(points), rotation: 0, points };
}
