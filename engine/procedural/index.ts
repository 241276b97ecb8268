// The `tortuga/procedural` module. Every name here is permanent.

export { paint } from "../graphics/paint/each-pixel";
export type { Block, BlockFace, Box } from "./block";
export { Complex } from "./complex";
export { DistanceShape } from "./distance-shape";
export { type DomainOptions, paintDomain } from "./domain-coloring";
export { type IsometricOptions, IsometricView } from "./isometric-view";
export { Noise, type NoiseOptions } from "./noise";
