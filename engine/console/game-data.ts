// What a console is started from. It is plain data, so it crosses to a Worker as it is, and
// decoded, so an exported game carries no file readers.
import type { Grid } from "../graphics/grid";

/** Red, green and blue, each 0–255. */
export type Rgb = readonly [red: number, green: number, blue: number];

export interface GameSettings {
  title: string;
  width: number;
  height: number;
  scale: number;
  tileSize: number;
  color: "indexed" | "rgba";
}

/** One byte a pixel for palette indices, or four (red, green, blue, straight alpha). */
export interface PictureData {
  width: number;
  height: number;
  format: "indexed" | "rgba";
  bytes: Uint8Array;
}

export interface PaletteData {
  colors: readonly Rgb[];
}

/** How an animation goes on after its last frame. */
export type AnimationMode = "loop" | "once" | "pingpong";

export interface AnimationData {
  name: string;
  mode: AnimationMode;
  /** Durations are in seconds. */
  frames: { duration: number; picture: PictureData }[];
}

export interface SpriteData {
  width: number;
  height: number;
  animations: AnimationData[];
}

/** A terrain has one picture for each way its neighbours can lie: 16 for `edges`, 47 for `blob`. */
export type Terrain = "none" | "edges" | "blob";

export interface TileData {
  size: number;
  flags: readonly string[];
  terrain: Terrain;
  /** Each frame has one variant, or one for each case of its terrain. */
  frames: { duration: number; variants: PictureData[] }[];
}

/** A value that a map's author gave an object. */
export type PropertyValue = string | number | boolean;

/** Something placed on a map, such as a spawn point or a pickup. */
export interface MapObject {
  readonly type: string;
  /** Empty when the object has no name. */
  readonly name: string;
  /** Pixels from the map's left edge to the object's. */
  readonly x: number;
  /** Pixels from the map's top edge to the object's. */
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly properties: Readonly<Record<string, PropertyValue>>;
}

export interface MapLayerData {
  readonly name: string;
  readonly visible: boolean;
  /** Indices into the map's `symbols`. */
  readonly grid: Grid;
}

export interface MapData {
  readonly width: number;
  readonly height: number;
  /** The first is always ".", the empty cell. */
  readonly symbols: readonly string[];
  /** Bottom first. */
  readonly layers: readonly MapLayerData[];
  readonly objects: readonly MapObject[];
}

export interface AssetDataByKind {
  palette: PaletteData;
  tile: TileData;
  sprite: SpriteData;
  map: MapData;
}

export type AssetKind = keyof AssetDataByKind;

/** An asset under the name that the wad gives it. A tile's name is its symbol. */
export type AssetEntry = {
  [Kind in AssetKind]: { kind: Kind; name: string; data: AssetDataByKind[Kind] };
}[AssetKind];

export interface GameData {
  settings: GameSettings;
  assets: AssetEntry[];
}
