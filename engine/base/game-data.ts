// What a console is started from. It is plain data, so it crosses to a Worker as it is, and
// decoded, so a console needs no file readers. Only recordings and videos stay compressed.

import type { SoundData } from "../audio/sound-data";
import type { VideoData } from "../console/assets/video-data";
import type { Area } from "../graphics/draw-options";
import type { Grid } from "../graphics/grid";
import type { FontData } from "../graphics/text/font-data";
import type { ShaderData } from "../shader/shader-data";
import type { ParticlesData } from "./particle-data";
import type { TilesetData } from "./tileset-data";

/** Red, green and blue, each 0–255. */
export type Rgb = readonly [red: number, green: number, blue: number];

export interface GameSettings {
  title: string;
  width: number;
  height: number;
  scale: number;
  tileSize: number;
  color: "indexed" | "rgba";
  /** Whether `Date` starts at the time of launch, or on the same day in every run, as it does unless given. */
  clock?: "real" | "fixed";
  /** What names its saved data in an export, in place of the title. */
  id?: string;
  /** The name of a sprite or an image. */
  icon?: string;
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

export interface FrameData {
  /** In seconds. */
  duration: number;
  picture: PictureData;
}

export interface AnimationData {
  name: string;
  mode: AnimationMode;
  /** In the file's order, whichever way they play. */
  frames: FrameData[];
  /** Whether it starts from its last frame. */
  reverse?: boolean;
  /** How many passes it makes, if not for ever. Each way of a ping-pong is one. */
  repeat?: number;
  /** Where its frames start in the sprite's `timeline`. */
  start?: number;
}

/** A part of a sprite that was marked in Aseprite, such as a hit box or a panel. */
export interface Slice {
  /** From the sprite's top left corner. */
  readonly bounds: Area;
  /** From the top left corner of `bounds`. */
  readonly pivot?: { readonly x: number; readonly y: number };
  /** The middle part of a nine-patch, from the top left corner of `bounds`. */
  readonly center?: Area;
}

export interface SliceData {
  name: string;
  /** In order. Each holds from its frame of the timeline until the next, and one with no slice hides it. */
  keys: { frame: number; slice?: Slice }[];
}

export interface SpriteData {
  width: number;
  height: number;
  animations: AnimationData[];
  /** Every frame in the file's order, where animations are ranges of it. They share its pictures. */
  timeline?: FrameData[];
  slices?: SliceData[];
}

/** A terrain has one picture for each way its neighbours can lie: 16 for `edges`, 47 for `blob`. */
export type Terrain = "none" | "edges" | "blob";

/** The parts of a tile that a box runs into: closed polygons, in pixels from the top left corner of its picture. */
export type TileShape = readonly (readonly { readonly x: number; readonly y: number }[])[];

export interface TileData {
  size: number;
  flags: readonly string[];
  /** Without one, a solid tile fills its cell. */
  shape?: TileShape;
  terrain: Terrain;
  /** Each frame has one variant, or one for each case of its terrain. */
  frames: { duration: number; variants: PictureData[] }[];
}

/** A value that a map's author gave an object. */
export type PropertyValue = string | number | boolean;

/** The values that a map's author gave something, by name. */
export type Properties = Readonly<Record<string, PropertyValue>>;

/** Something placed on a map, such as a spawn point or a pickup. */
export interface MapObject {
  /** What kind of thing it is, as `objects(type)` asks for. */
  readonly type: string;
  /** Empty when the object has no name. */
  readonly name: string;
  /** Pixels from the map's left edge to the object's. */
  readonly x: number;
  /** Pixels from the map's top edge to the object's. */
  readonly y: number;
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** The values that it was given in the editor, by name. */
  readonly properties: Properties;
  /** In a Tiled map, the number by which other objects' properties refer to it. */
  readonly id?: number;
  /** In a Tiled map, the name of its object layer. */
  readonly layer?: string;
  /** In a Tiled map, what it is drawn as. */
  readonly shape?: "rectangle" | "ellipse" | "capsule" | "point" | "polygon" | "polyline" | "text" | "tile";
  /** In a Tiled map, false if it or its layer is hidden. */
  readonly visible?: boolean;
  /** In a Tiled map, radians clockwise about its centre. */
  readonly rotation?: number;
  /** In a Tiled map, from 0 to 1, apart from its layer's. An opaque object has none. */
  readonly opacity?: number;
  /** The corners of a polygon or a polyline, in the map's pixels. */
  readonly points?: readonly { readonly x: number; readonly y: number }[];
  /** What a tile object shows: `screen.draw(level.tile(symbol), x, y)`. */
  readonly symbol?: string;
  /** What a text object says. */
  readonly text?: string;
}

/** A tile that a map carries with it. Its frames are RGBA, of one size, and already flipped. */
export interface MapTileData {
  readonly symbol: string;
  readonly flags: readonly string[];
  readonly properties: Properties;
  /** It is already flipped, as the frames are. */
  readonly shape?: TileShape;
  /** Pixels from the bottom left corner of a cell to its own. */
  readonly offset: { readonly x: number; readonly y: number };
  readonly frames: readonly { duration: number; picture: PictureData }[];
}

/** How every other row or column is shifted by half a cell, in a map of hexagons or of staggered diamonds. */
export interface Stagger {
  /** With "x" columns are shifted down, and with "y" rows are shifted right. */
  readonly axis: "x" | "y";
  /** Which of them are shifted, counting from 0. */
  readonly index: "odd" | "even";
  readonly hexagonal: boolean;
  /** The length of a hexagon's sides that run along the axis, in pixels. It is 0 for a diamond. */
  readonly side: number;
}

/** How the cells lie in a map that does not follow the game's tile size. */
export interface MapLayout {
  readonly tileWidth: number;
  readonly tileHeight: number;
  readonly isometric: boolean;
  readonly stagger?: Stagger;
  /** Whether a row is drawn from its right end, and whether the bottom row is drawn first. */
  readonly leftwards: boolean;
  readonly upwards: boolean;
  /** Layers with parallax lie in their places when this point is in the middle of the view. */
  readonly parallaxOrigin?: { readonly x: number; readonly y: number };
  /** What a picture of the whole map covers, in pixels from the map's corner. */
  readonly bounds: Readonly<{ x: number; y: number; width: number; height: number }>;
}

export interface MapLayerData {
  readonly name: string;
  readonly visible: boolean;
  /** Indices into the map's `symbols`. */
  readonly grid: Grid;
  /** Whether the map editor refuses to draw on it. */
  readonly locked?: boolean;
  /** How far it moves for each pixel that the camera does. It moves the pictures, not the cells. */
  readonly parallax?: { readonly x: number; readonly y: number };
  /** From 0 to 1. */
  readonly opacity?: number;
  /** Every tile in the layer has these, beside its own. */
  readonly flags?: readonly string[];
  readonly properties?: Properties;
  /** In whole pixels. It moves the pictures, not the cells. This and what follows need a `layout`. */
  readonly offset?: { readonly x: number; readonly y: number };
  /** Multiplies the colours of the map's own tiles. */
  readonly tint?: Rgb;
  /** A picture behind the layer's cells, which may repeat without end. */
  readonly image?: { readonly picture: PictureData; readonly repeatX: boolean; readonly repeatY: boolean };
}

/** A layer of objects in another program's map. It has no cells, so it is not among the map's `layers`. */
export interface MapObjectLayerData
  extends Pick<MapLayerData, "name" | "visible" | "parallax" | "opacity" | "tint" | "properties"> {
  /** How many of the map's `layers` lie under it. */
  readonly over: number;
  /** Indices into the map's `objects` of those that show a tile, in the order that they are drawn. */
  readonly drawn: readonly number[];
}

export interface MapData {
  readonly width: number;
  readonly height: number;
  /** The first is always ".", the empty cell. */
  readonly symbols: readonly string[];
  /** Bottom first. */
  readonly layers: readonly MapLayerData[];
  readonly objects: readonly MapObject[];
  /** Where its top left corner lies in the world, in pixels. The wad's `world` overrides what its file says. */
  readonly worldPosition?: { readonly x: number; readonly y: number };
  /** Tiles of its own, which come before the wad's. A map from Tiled has these three. */
  readonly tiles?: readonly MapTileData[];
  readonly layout?: MapLayout;
  /** Bottom first. */
  readonly objectLayers?: readonly MapObjectLayerData[];
  readonly properties?: Properties;
}

/** A data file's value, whichever way the file is written. */
export interface DataFileData {
  json: string;
}

export interface AssetDataByKind {
  palette: PaletteData;
  tile: TileData;
  tileset: TilesetData;
  sprite: SpriteData;
  map: MapData;
  image: PictureData;
  font: FontData;
  sound: SoundData;
  particles: ParticlesData;
  shader: ShaderData;
  video: VideoData;
  data: DataFileData;
}

export type AssetKind = keyof AssetDataByKind;

/** An asset under the name that the wad gives it. A tile's name is its symbol. */
export interface AssetOfKind<Kind extends AssetKind> {
  kind: Kind;
  name: string;
  data: AssetDataByKind[Kind];
}

export type AssetEntry = { [Kind in AssetKind]: AssetOfKind<Kind> }[AssetKind];

export interface GameData {
  settings: GameSettings;
  assets: AssetEntry[];
}
