export { BlurFilter } from "./blur";
export { ColorMatrixFilter, PaletteFilter } from "./colors";
export { CrtFilter, type CrtOptions } from "./crt";
export type { Filter } from "./filter";
export { InlineFilter, OutlineFilter, PixelOutlineFilter } from "./outlines";
export { ShaderFilter, type ShaderFilterOptions } from "./shader-filter";
