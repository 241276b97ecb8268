// A particle effect as its file describes it. docs/formats.md says what each setting means.

export type ParticleShape = "dot" | "square" | "disc" | "ring" | "streak" | "sprite";

/** Times are in seconds, lengths in pixels, and angles in degrees clockwise from pointing right. */
export interface ParticleLayer {
  readonly name: string;
  /** A hidden layer starts no particles, in the game either. */
  readonly visible: boolean;
  readonly shape: ParticleShape;
  /** The sprite's name in the wad, for that shape. */
  readonly sprite: string;
  /** Empty for the sprite's first. */
  readonly animation: string;
  /** Palette indices. There is at least one. */
  readonly colors: readonly number[];
  readonly coloring: "life" | "random";
  /** In one burst. */
  readonly count: number;
  /** In each second of emitting. */
  readonly rate: number;
  readonly delay: number;
  readonly life: number;
  /** A variation is the largest share, from 0 to 1, that chance takes off its setting. */
  readonly lifeVariation: number;
  /** The last share of its life, through which it fades away. */
  readonly fade: number;
  /** Its width. For a sprite, how many times its own size. */
  readonly size: number;
  readonly endSize: number;
  readonly sizeVariation: number;
  readonly growth: "steady" | "early" | "late" | "pulse";
  /** How many seconds of its way a streak shows. */
  readonly trail: number;
  readonly spin: number;
  readonly speed: number;
  readonly speedVariation: number;
  readonly aim: "direction" | "outward" | "inward";
  readonly direction: number;
  readonly spread: number;
  readonly gravity: number;
  readonly wind: number;
  readonly drag: number;
  readonly sway: number;
  readonly area: "box" | "disc" | "ring";
  readonly width: number;
  readonly height: number;
}

export interface ParticlesData {
  /** How the editor and pictures of it play it. A cart may do either. */
  readonly preview: "burst" | "emit";
  /** Bottom first. There is at least one. */
  readonly layers: readonly ParticleLayer[];
}
