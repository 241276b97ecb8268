// A tile's collision shape in YAML: a list of polygons, each written as "x,y x,y x,y".
import type { YAMLSeq } from "yaml";
import type { TileShape } from "../../base/game-data";
import { quoted } from "../../problems/wording";
import { isNull, itemsOf, textOf } from "../yaml/fields";
import { list } from "../yaml/print";
import { errorAt, type YamlNode } from "../yaml/tree";

export const SHAPE_LIMITS = { polygons: 16, corners: 64 } as const;

const CORNER = /^(\d+(?:\.\d+)?),(\d+(?:\.\d+)?)$/;

function readPolygon(node: YamlNode, size: number): TileShape[number] {
  const words = textOf(node, "a polygon")
    .trim()
    .replace(/\s*,\s*/g, ",")
    .split(/\s+/);
  const corners = words.map((word) => {
    const [, x, y] = (CORNER.exec(word) ?? []).map(Number);
    if (x <= size && y <= size) return { x, y };
    throw errorAt(
      node,
      `a corner is x,y with each from 0 to ${size}, such as 0,${size}, and not ${quoted(word)}`,
    );
  });

  if (corners.length < 3 || corners.length > SHAPE_LIMITS.corners) {
    throw errorAt(
      node,
      `a polygon has from 3 to ${SHAPE_LIMITS.corners} corners, and this has ${corners.length}`,
    );
  }
  return corners;
}

/** To spread into a tile, so that one with no shape has no such key. A lone polygon needs no list. */
export function readShape(node: YamlNode | undefined, size: number): { shape?: TileShape } {
  if (!node || isNull(node)) return {};

  const polygons = node.type === "text" ? [node] : itemsOf(node, "shape");
  if (polygons.length > SHAPE_LIMITS.polygons) {
    throw errorAt(
      polygons[SHAPE_LIMITS.polygons],
      `a shape has at most ${SHAPE_LIMITS.polygons} polygons. Remove some`,
    );
  }
  return polygons.length > 0 ? { shape: polygons.map((polygon) => readPolygon(polygon, size)) } : {};
}

export function shapeYaml(shape: TileShape | undefined): string | YAMLSeq | undefined {
  const polygons = (shape ?? []).map((corners) => corners.map(({ x, y }) => `${x},${y}`).join(" "));
  return polygons.length > 1 ? list(polygons) : polygons[0];
}

/** The shape of a tile whose side goes `from` one length `to` another, to a hundredth of a pixel. */
export function scaledShape(shape: TileShape, from: number, to: number): TileShape {
  const scaled = (length: number): number =>
    Math.min(to, Math.max(0, Math.round((100 * length * to) / from) / 100));
  return shape.map((corners) => corners.map(({ x, y }) => ({ x: scaled(x), y: scaled(y) })));
}
