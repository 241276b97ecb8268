import type { LayerNumber } from "../../../engine/formats/particles/documents";
import type { SliderScale } from "../../parts/sliders/Slider";

const SHARE: SliderScale = { least: 0, most: 1, decimals: 2 };
const SIZE: SliderScale = { least: 0, most: 128, curve: 2.5, decimals: 1, unit: "px" };
const EXTENT: SliderScale = { least: 0, most: 640, curve: 2.5, decimals: 0, unit: "px" };
const FORCE: SliderScale = { least: -800, most: 800, curve: 2, decimals: 0 };

/** A sprite's sizes are multiples of its own. */
export const SPRITE_SIZE: SliderScale = { least: 0, most: 8, curve: 2, decimals: 2, unit: "×" };

export const SLIDERS: Readonly<Record<LayerNumber, [label: string, scale: SliderScale]>> = {
  count: ["Per burst", { least: 0, most: 500, curve: 2.5, decimals: 0 }],
  rate: ["Per second", { least: 0, most: 500, curve: 2.5, decimals: 1 }],
  delay: ["Delay", { least: 0, most: 2, curve: 2, decimals: 2, unit: "s" }],
  life: ["Life", { least: 0.02, most: 12, curve: 3, decimals: 2, unit: "s" }],
  lifeVariation: ["Life varies", SHARE],
  fade: ["Fade", SHARE],
  size: ["Size", SIZE],
  endSize: ["End size", SIZE],
  sizeVariation: ["Size varies", SHARE],
  trail: ["Trail", { least: 0, most: 0.5, curve: 2, decimals: 3, unit: "s" }],
  spin: ["Spin", { least: -1080, most: 1080, curve: 2, decimals: 0, unit: "°/s" }],
  speed: ["Speed", { least: 0, most: 600, curve: 2, decimals: 0, unit: "px/s" }],
  speedVariation: ["Speed varies", SHARE],
  direction: ["Direction", { least: -180, most: 180, decimals: 0, unit: "°" }],
  spread: ["Spread", { least: 0, most: 360, decimals: 0, unit: "°" }],
  gravity: ["Gravity", FORCE],
  wind: ["Wind", FORCE],
  drag: ["Drag", { least: 0, most: 20, curve: 2, decimals: 1 }],
  sway: ["Sway", { least: 0, most: 32, curve: 2, decimals: 1, unit: "px" }],
  width: ["Width", EXTENT],
  height: ["Height", EXTENT],
};
