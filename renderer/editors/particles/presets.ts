// Effects to start from. Each says which colours it would like, and gets the nearest that the palette has.
import type { Rgb } from "../../../engine/base/game-data";
import type { ParticleLayer } from "../../../engine/base/particle-data";
import { toLab } from "../../../engine/color/lab";
import { layerOf, type ParticlesDocument } from "../../../engine/formats/particles/documents";
import { rgb } from "../../../engine/graphics/color";

/** Each is 0xRRGGBB. */
const RAMPS = {
  flame: [0xfff8e8, 0xffe840, 0xffa020, 0xf03838, 0x802040],
  blaze: [0xffa020, 0xf03838, 0x802040],
  core: [0xfff8e8, 0xffe840, 0xffa020],
  spark: [0xfff8e8, 0xffe840, 0xffa020, 0xf03838],
  smoke: [0xc4c4c8, 0x88849c, 0x585458],
  soot: [0x88849c, 0x585458],
  dust: [0xfff0e0, 0xe8c8a8, 0xc4c4c8],
  water: [0xf0f8ff, 0x58b0f0, 0x4090e0],
  rain: [0x58a8e8, 0xb8c8e0],
  snow: [0xffffff],
  haze: [0xb0b4c8],
  party: [0xf03050, 0xffa020, 0xffe840, 0x58c850, 0x58b0f0, 0xf878b0],
  spell: [0xffffff, 0x70d0ff, 0xf878b0, 0x8878b0],
} as const;

type Recipe = Partial<ParticleLayer> & { name: string; ramp: keyof typeof RAMPS; isScreenWide?: boolean };

// biome-ignore format: a layer reads best as a few lines of settings
const PRESETS = {
  Explosion: ["burst", [
    { name: "smoke", ramp: "soot", shape: "disc", count: 8, rate: 8, delay: 0.1, life: 0.9, lifeVariation: 0.3, fade: 0.6,
      size: 14, endSize: 6, sizeVariation: 0.4, speed: 55, speedVariation: 0.6, gravity: -45, drag: 3 },
    { name: "puffs", ramp: "flame", shape: "disc", count: 10, rate: 10, life: 0.5, lifeVariation: 0.35,
      size: 20, endSize: 0, sizeVariation: 0.5, speed: 85, speedVariation: 0.75, drag: 4 },
    { name: "ring", ramp: "spark", shape: "ring", count: 1, rate: 1, life: 0.35, fade: 0.4, size: 8, endSize: 72, growth: "early" },
    { name: "sparks", ramp: "flame", shape: "streak", count: 36, rate: 36, life: 0.7, lifeVariation: 0.6,
      size: 2, endSize: 0, speed: 220, speedVariation: 0.7, gravity: 60, drag: 3.5 },
  ]],
  Sparks: ["burst", [
    { name: "flash", ramp: "spark", shape: "disc", count: 1, rate: 4, life: 0.1, size: 10, endSize: 2 },
    { name: "sparks", ramp: "spark", shape: "streak", count: 24, rate: 80, life: 0.6, lifeVariation: 0.6,
      speed: 170, speedVariation: 0.7, spread: 150, gravity: 300, drag: 2 },
  ]],
  Smoke: ["emit", [
    { name: "smoke", ramp: "smoke", shape: "disc", count: 10, rate: 14, life: 2.2, lifeVariation: 0.3, fade: 0.7,
      size: 4, endSize: 18, sizeVariation: 0.4, growth: "early", speed: 24, speedVariation: 0.3, spread: 30, wind: 5, sway: 2, width: 3 },
  ]],
  Fire: ["emit", [
    { name: "smoke", ramp: "soot", shape: "disc", count: 4, rate: 6, life: 1.6, lifeVariation: 0.3, fade: 0.6,
      size: 4, endSize: 10, speed: 32, spread: 20, sway: 2, width: 6 },
    { name: "flames", ramp: "blaze", shape: "disc", count: 30, rate: 70, life: 0.85, lifeVariation: 0.4,
      size: 13, endSize: 1, sizeVariation: 0.4, speed: 22, speedVariation: 0.5, spread: 30, gravity: -60, area: "disc", width: 12, height: 4 },
    { name: "core", ramp: "core", shape: "disc", count: 16, rate: 50, life: 0.55, lifeVariation: 0.4,
      size: 7, endSize: 1, sizeVariation: 0.3, speed: 20, speedVariation: 0.5, spread: 30, gravity: -60, area: "disc", width: 8, height: 2 },
    { name: "embers", ramp: "spark", count: 8, rate: 8, life: 1.3, lifeVariation: 0.5, speed: 45, speedVariation: 0.4, spread: 50, sway: 3, width: 10 },
  ]],
  Rain: ["emit", [
    { name: "rain", ramp: "rain", isScreenWide: true, shape: "streak", coloring: "random", count: 60, rate: 160, life: 1.2,
      trail: 0.025, speed: 280, speedVariation: 0.3, direction: 100, spread: 2 },
  ]],
  Snow: ["emit", [
    { name: "far", ramp: "haze", isScreenWide: true, count: 40, rate: 22, life: 12, fade: 0.1,
      speed: 20, speedVariation: 0.3, direction: 90, spread: 20, sway: 2 },
    { name: "near", ramp: "snow", isScreenWide: true, shape: "square", count: 20, rate: 12, life: 8, fade: 0.1, size: 2,
      speed: 36, speedVariation: 0.3, direction: 90, spread: 24, sway: 4 },
  ]],
  Dust: ["burst", [
    { name: "dust", ramp: "dust", shape: "disc", count: 10, rate: 20, life: 0.45, lifeVariation: 0.4,
      size: 7, endSize: 1, sizeVariation: 0.5, speed: 70, speedVariation: 0.5, aim: "outward", spread: 20, gravity: -50, drag: 6, width: 10, height: 1 },
  ]],
  Confetti: ["burst", [
    { name: "confetti", ramp: "party", shape: "square", coloring: "random", count: 90, rate: 40, life: 2.4, lifeVariation: 0.4, fade: 0.2,
      size: 3, sizeVariation: 0.5, speed: 280, speedVariation: 0.75, spread: 80, gravity: 130, drag: 4, sway: 3 },
  ]],
  Splash: ["burst", [
    { name: "foam", ramp: "water", shape: "disc", count: 8, rate: 12, life: 0.35, lifeVariation: 0.3,
      size: 7, endSize: 1, speed: 45, speedVariation: 0.5, aim: "outward", spread: 20, drag: 4, width: 10, height: 1 },
    { name: "drops", ramp: "water", shape: "square", count: 30, rate: 60, life: 0.65, lifeVariation: 0.3,
      size: 3, endSize: 1, sizeVariation: 0.4, speed: 150, speedVariation: 0.55, spread: 55, gravity: 420, width: 8 },
  ]],
  Magic: ["emit", [
    { name: "halo", ramp: "spell", shape: "ring", count: 1, rate: 1.5, life: 0.9, fade: 0.6, size: 4, endSize: 50, growth: "early" },
    { name: "motes", ramp: "spell", shape: "streak", count: 24, rate: 36, life: 0.6, lifeVariation: 0.2, trail: 0.08,
      speed: 42, aim: "inward", spread: 0, area: "ring", width: 56, height: 56 },
    { name: "glints", ramp: "spell", shape: "disc", count: 10, rate: 14, life: 0.9, lifeVariation: 0.4,
      size: 0, endSize: 5, sizeVariation: 0.4, growth: "pulse", speed: 12, spread: 60, area: "disc", width: 36, height: 36 },
  ]],
} satisfies Record<string, [ParticlesDocument["preview"], Recipe[]]>;

export type PresetName = keyof typeof PRESETS;
export const PRESET_NAMES = Object.keys(PRESETS) as readonly PresetName[];

/** What a preset is fitted to. */
export interface Setting {
  colors: readonly Rgb[];
  /** Of the screen. */
  width: number;
}

/** Never colour 0 if there is another, since that is what the screen is cleared to. */
function nearest(wanted: number, colors: readonly Rgb[]): number {
  const target = toLab(rgb(wanted >> 16, (wanted >> 8) & 255, wanted & 255));
  const distances = colors.map((color, index) =>
    index === 0 ? Infinity : Math.hypot(...toLab(rgb(...color)).map((part, axis) => part - target[axis])),
  );
  return distances.indexOf(Math.min(...distances));
}

function rampIn(name: keyof typeof RAMPS, colors: readonly Rgb[]): number[] {
  return [...new Set(RAMPS[name].map((wanted) => nearest(wanted, colors)))];
}

export function anyRamp(colors: readonly Rgb[]): number[] {
  const names = Object.keys(RAMPS) as (keyof typeof RAMPS)[];
  return rampIn(names[Math.floor(Math.random() * names.length)], colors);
}

export function presetEffect(name: PresetName, { colors, width }: Setting): ParticlesDocument {
  const [preview, recipes]: [ParticlesDocument["preview"], Recipe[]] = PRESETS[name];
  // Weather is wider than the screen, so that a slant leaves no dry corner.
  const across = { width: Math.min(Math.max(Math.round(width * 1.4), 128), 4096) };
  const layers = recipes.map(({ ramp, isScreenWide, ...settings }) =>
    layerOf({ ...settings, ...(isScreenWide && across), colors: rampIn(ramp, colors) }),
  );
  return { kind: "particles", preview, layers };
}

/** What a layer that is added starts as. */
export function newLayer(colors: readonly Rgb[]): ParticleLayer {
  const movement = { life: 0.7, lifeVariation: 0.5, speed: 80, speedVariation: 0.6, drag: 2 };
  return layerOf({ shape: "square", size: 2, colors: rampIn("spark", colors), ...movement });
}
