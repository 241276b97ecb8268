// Files that other programs own. They are read when a game is built, and never written over.
import type { MapData, Rgb, SpriteData } from "../../console/game-data";

/** A file to read, with the way to the files that it names. */
export interface ForeignFile {
  /** What problems call it. */
  path: string;
  bytes: Uint8Array;
  /** The file at a path written in this one. Throws a ProblemError if it is missing or out of bounds. */
  beside(written: string): ForeignFile;
  /** Notes something that is left out or approximated. */
  warn(message: string): void;
}

/** What a foreign file holds. `colors` is its own palette, where it has one. */
export type ForeignContent =
  | { holds: "pictures"; sprite: SpriteData; colors?: readonly Rgb[]; /** How many layers were flattened. */ layers?: number }
  | { holds: "map"; map: MapData }
  | { holds: "colors"; colors: readonly Rgb[] };

/** Throws a ProblemError that names the file and the cause. */
export type ForeignReader = (file: ForeignFile) => ForeignContent;
