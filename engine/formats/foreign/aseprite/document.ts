// What an Aseprite file holds, before its layers are flattened.
import type { SliceKeys, Tag } from "./timeline";

/** Red in the lowest byte and alpha in the highest, as a picture's bytes lie in memory. */
export type ColorWord = number;

export interface Header {
  width: number;
  height: number;
  color: "rgba" | "grayscale" | "indexed";
  transparentIndex: number;
  layersHaveOpacity: boolean;
  /** Whether a group is flattened on its own, and then laid down with its opacity and blend mode. */
  composesGroups: boolean;
}

export interface Layer {
  name: string;
  /** Its place among all layers, groups included. */
  index: number;
  kind: "image" | "group" | "tilemap";
  /** False if it is hidden or a reference layer, or is in a group that is. */
  shown: boolean;
  background: boolean;
  depth: number;
  parent?: Layer;
  blendMode: number;
  opacity: number;
  tileset: number;
}

export interface CelImage {
  width: number;
  height: number;
  /** A palette index or a ColorWord; undefined in a tilemap's empty cell. */
  pixelAt(x: number, y: number): number | undefined;
}

export interface Cel {
  layer: Layer;
  x: number;
  y: number;
  opacity: number;
  zIndex: number;
  /** Linked cels have the same object. */
  image: CelImage;
}

export interface Tileset {
  tileWidth: number;
  tileHeight: number;
  /** In early files tile 0 is a tile like any other. */
  zeroIsEmpty: boolean;
  /** The tiles in one column. Undefined if they are kept in another file. */
  tiles?: CelImage;
}

export interface Frame {
  milliseconds: number;
  /** Of the layers that show, by layer index. */
  cels: Map<number, Cel>;
  palette: ColorWord[];
}

export interface AsepriteDocument extends Header {
  layers: Layer[];
  frames: Frame[];
  tilesets: Map<number, Tileset>;
  tags: Tag[];
  slices: SliceKeys[];
}
