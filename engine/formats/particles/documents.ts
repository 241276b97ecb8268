import type { Range } from "../../audio/range";
import type { ParticleLayer, ParticlesData } from "../../base/particle-data";

export interface ParticlesDocument extends ParticlesData {
  readonly kind: "particles";
}

export type LayerNumber = {
  [Key in keyof ParticleLayer]: ParticleLayer[Key] extends number ? Key : never;
}[keyof ParticleLayer];

export const PARTICLE_LIMITS = { layers: 8, colors: 16 } as const;

/** In the order of a file's lines. An `endSize` that is left out is the `size`. */
export const LAYER_RANGES: Readonly<Record<LayerNumber, Range>> = {
  count: [20, 0, 10_000],
  rate: [30, 0, 10_000],
  delay: [0, 0, 10],
  life: [0.5, 0.02, 60],
  lifeVariation: [0, 0, 1],
  fade: [0, 0, 1],
  size: [1, 0, 1024],
  endSize: [1, 0, 1024],
  sizeVariation: [0, 0, 1],
  trail: [0.04, 0, 1],
  spin: [0, -3600, 3600],
  speed: [0, 0, 4000],
  speedVariation: [0, 0, 1],
  direction: [-90, -360, 360],
  spread: [360, 0, 360],
  gravity: [0, -4000, 4000],
  wind: [0, -4000, 4000],
  drag: [0, 0, 60],
  sway: [0, 0, 256],
  width: [0, 0, 4096],
  height: [0, 0, 4096],
};

export const LAYER_NUMBERS = Object.keys(LAYER_RANGES) as readonly LayerNumber[];

/** The first of each is what a file means by leaving it out. */
export const LAYER_CHOICES = {
  shape: ["dot", "square", "disc", "ring", "streak", "sprite"],
  coloring: ["life", "random"],
  growth: ["steady", "early", "late", "pulse"],
  aim: ["direction", "outward", "inward"],
  area: ["box", "disc", "ring"],
} as const satisfies { [Key in keyof ParticleLayer]?: readonly ParticleLayer[Key][] };

export type LayerChoice = keyof typeof LAYER_CHOICES;

const USUAL_LAYER = {
  name: "",
  visible: true,
  sprite: "",
  animation: "",
  colors: [7] as readonly number[],
  ...Object.fromEntries(Object.entries(LAYER_CHOICES).map(([key, [usual]]) => [key, usual])),
  ...Object.fromEntries(LAYER_NUMBERS.map((key) => [key, LAYER_RANGES[key][0]])),
} as ParticleLayer;

/** A layer with the usual value of each setting that is not given. */
export function layerOf(settings: Partial<ParticleLayer>): ParticleLayer {
  return { ...USUAL_LAYER, endSize: settings.size ?? USUAL_LAYER.size, ...settings };
}
