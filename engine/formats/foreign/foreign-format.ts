// Files that other programs own. They are read when a game is built, and never written over.

import type { Recording } from "../../audio/sound-data";
import type { MapData, Rgb, SpriteData } from "../../base/game-data";
import type { TilesetData } from "../../base/tileset-data";
import type { VideoData } from "../../console/assets/video-data";
import type { Problem } from "../../problems/problem";
import type { FontFile } from "./fonts/font-file";
import type { ForeignFormatName } from "./recognise";

/** A file, with the way to the files that it names. */
export interface AssetSource {
  /** What problems call it. */
  path: string;
  bytes: Uint8Array;
  /** The file at a path written in this one. Throws a ProblemError if it is missing or out of bounds. */
  beside(written: string): AssetSource;
}

/** A source as a reader gets it. */
export interface ForeignFile extends AssetSource {
  beside(written: string): ForeignFile;
  /** Notes something that is left out or approximated. */
  warn(message: string): void;
}

/** A sheet whose tiles are just the size of a map's cells. */
export interface ForeignSheet
  extends Pick<TilesetData, "picture" | "margin" | "spacing" | "columns" | "tiles"> {
  name: string;
  /** Those of the map's own tiles that come from it, with their flips as a placed tile has them. */
  used: readonly { symbol: string; id: number; flips: number }[];
}

/** What a foreign file holds. `colors` is its own palette, where it has one. */
export type ForeignContent =
  | {
      holds: "pictures";
      sprite: SpriteData;
      colors?: readonly Rgb[];
      /** Whether index 0 is a colour in the file, and not transparent. */
      opaque?: boolean;
      /** How many layers were flattened. */ layers?: number;
    }
  | {
      holds: "map";
      map: MapData;
      /** The sheets that its tiles were cut from, for a copy to keep. */
      sheets?: readonly ForeignSheet[];
      /** All the levels of an LDtk project, of which `map` is the first. */
      levels?: readonly { name: string; map: MapData }[];
    }
  | { holds: "font"; font: FontFile }
  | { holds: "sound"; sound: Recording }
  | { holds: "video"; video: VideoData }
  | { holds: "colors"; colors: readonly Rgb[] };

/** Throws a ProblemError that names the file and the cause. */
export type ForeignReader = (file: ForeignFile) => ForeignContent;

export interface ForeignReading {
  format: ForeignFormatName;
  content: ForeignContent;
  warnings: Problem[];
}
