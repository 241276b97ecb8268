import type { Color } from "../graphics/color";
import type { Point3 } from "./math/vec3";

/** Light from far away, like the sun's. It is worked out at each vertex, and casts no shadows. */
export interface Light {
  /** The way it travels in the world, at any length: 0, -1, 0 shines straight down. */
  direction: Point3;
  /** What it adds to a face that looks straight at it. White by default. */
  color?: Color;
  /** What every face gets. `rgb(64, 64, 64)` by default. */
  ambient?: Color;
}
