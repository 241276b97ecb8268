export { type Color, channels, rgb } from "./color";
export { ColorMatrix } from "./color-matrix";
export { dither } from "./dither";
export type {
  Area,
  BlendMode,
  DrawOptions,
  FillRule,
  MapDrawOptions,
  NinePatchOptions,
  PaintOptions,
  PaletteSwap,
  StrokeOptions,
  TriangleOptions,
  Vertex,
} from "./draw-options";
export type { DrawableMap } from "./drawable-map";
export { Palette } from "./palette";
export { Pipeline } from "./pipeline";
export { Surface, type SurfaceFormat } from "./surface";
export { Font, type FontOptions } from "./text/bitmap-font";
export type { TextOptions } from "./text/layout";
export { escapeTags } from "./text/styled-lines";
export type { TextStyle, TextStyles } from "./text/styles";
export { Texture } from "./texture";
export { TileMemory } from "./tile-memory";
