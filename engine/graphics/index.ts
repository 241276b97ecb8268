export { type Color, channels, rgb } from "./color";
export type { DrawOptions } from "./draw-options";
export type { DrawableMap } from "./drawable-map";
export { Palette } from "./palette";
export { Pipeline } from "./pipeline";
export { Surface, type SurfaceFormat } from "./surface";
export { Texture } from "./texture";
export { TileMemory } from "./tile-memory";
