// The `tortuga/color` module. Every name here is permanent.
export { colorDifference, nearestColor } from "./difference";
export { Gradient, type GradientFillOptions, type GradientOptions, type GradientStop } from "./gradient";
export { hsl, hsv, toHsl, toHsv } from "./hue";
export { lab, toLab } from "./lab";
export { type ColorSpace, mix } from "./mix";
export { listPalettes, namedPalette, type PaletteInfo } from "./palettes";
