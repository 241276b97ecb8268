// What the editors change and the formats read and write. A document is plain data and is never
// changed in place: an edit makes a new one that shares every part it did not touch.
import type { AnimationMode, MapData, Rgb, Terrain, TileShape } from "../../base/game-data";
import type { Grid } from "../../graphics/grid";
import type { ShaderData } from "../../shader/shader-data";
import type { ParticlesDocument } from "../particles/documents";
import type { SoundDocument } from "../sound/documents";
import type { TilesetDocument } from "../tileset/documents";

/** Seconds that a frame shows when its file does not say. */
export const DEFAULT_FRAME_DURATION = 0.1;

/** What the one layer of a plain sprite or map is called. Any other name needs the extended form. */
export const DEFAULT_LAYER_NAME = "Layer 1";

/** How many pictures each frame of a tile has. */
export const TERRAIN_VARIANTS: Readonly<Record<Terrain, number>> = { none: 1, edges: 16, blob: 47 };

export interface PaletteDocument {
  readonly kind: "palette";
  readonly colors: readonly Rgb[];
}

export interface Frame {
  /** Seconds. */
  readonly duration: number;
  /** A sprite's frame has one for each layer, and a tile's has one for each variant of its terrain. */
  readonly cels: readonly Grid[];
}

export interface SpriteLayer {
  readonly name: string;
  readonly visible: boolean;
}

export interface SpriteAnimation {
  readonly name: string;
  readonly mode: AnimationMode;
  readonly frames: readonly Frame[];
}

/** It has at least one layer and one animation, and every animation has at least one frame. */
export interface SpriteDocument {
  readonly kind: "sprite";
  readonly width: number;
  readonly height: number;
  /** Bottom first. */
  readonly layers: readonly SpriteLayer[];
  readonly animations: readonly SpriteAnimation[];
}

export interface TileDocument {
  readonly kind: "tile";
  readonly size: number;
  readonly flags: readonly string[];
  readonly shape?: TileShape;
  readonly terrain: Terrain;
  readonly frames: readonly Frame[];
}

export interface MapDocument extends MapData {
  readonly kind: "map";
}

/** It is edited as text, so it holds that, and what that compiles to. */
export interface ShaderDocument {
  readonly kind: "shader";
  readonly text: string;
  readonly compiled: ShaderData;
}

/** It is edited as text too. */
export interface DataDocument {
  readonly kind: "data";
  readonly text: string;
  /** Its value. */
  readonly json: string;
}

export type AssetDocument =
  | PaletteDocument
  | SpriteDocument
  | TileDocument
  | TilesetDocument
  | MapDocument
  | SoundDocument
  | ParticlesDocument
  | ShaderDocument
  | DataDocument;
