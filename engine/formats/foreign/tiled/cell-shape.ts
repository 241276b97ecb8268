import { listed, quoted } from "../../../problems/wording";
import { LIMITS } from "../../files/limits";
import type { CellShape } from "./geometry";
import type { Part } from "./part";

const ORIENTATIONS = ["orthogonal", "isometric", "staggered", "hexagonal"];

/** As in Tiled, a cell loses a pixel where its halves would not be whole. */
function staggeredShape(map: Part, hexagonal: boolean): CellShape {
  const [width, height] = ["tilewidth", "tileheight"].map((key) => map.whole(key, 2, LIMITS.imageSide));
  const axis = map.text("staggeraxis") === "x" ? "x" : "y";
  const index = map.text("staggerindex") === "even" ? "even" : "odd";
  const side = hexagonal ? map.whole("hexsidelength", 0, axis === "x" ? width : height, 0) : 0;

  return {
    tileWidth: width - ((width - (axis === "x" ? side : 0)) % 2),
    tileHeight: height - ((height - (axis === "y" ? side : 0)) % 2),
    isometric: false,
    stagger: { axis, index, hexagonal, side },
    leftwards: false,
    upwards: false,
  };
}

export function cellShapeOf(map: Part): CellShape {
  const orientation = map.text("orientation", "orthogonal");
  if (!ORIENTATIONS.includes(orientation))
    throw map.error(
      `has the orientation ${quoted(orientation)}, which is not supported. Use ${listed(ORIENTATIONS)}`,
    );
  if (orientation === "staggered" || orientation === "hexagonal")
    return staggeredShape(map, orientation === "hexagonal");

  const isometric = orientation === "isometric";
  const order = isometric ? "" : map.text("renderorder");
  const [tileWidth, tileHeight] = ["tilewidth", "tileheight"].map((key) =>
    map.whole(key, 1, LIMITS.imageSide),
  );
  return {
    tileWidth,
    tileHeight,
    isometric,
    leftwards: order.startsWith("left"),
    upwards: order.endsWith("up"),
  };
}
