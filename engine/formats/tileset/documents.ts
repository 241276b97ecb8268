import type { TilesetSettings } from "../../base/tileset-data";
import type { Grid } from "../../graphics/grid";

/** It has either `pixels` or an `image`. */
export interface TilesetDocument extends TilesetSettings {
  readonly kind: "tileset";
  /** Its own sheet, a whole number of tiles each way, with no margin or spacing. */
  readonly pixels?: Grid;
  /** The path of another program's picture, from this file. */
  readonly image?: string;
}

export const TILESET_LIMITS = { side: 4096, frames: 256, gap: 256 } as const;

export function isTerrainName(name: string): boolean {
  return /^\p{L}[\p{L}\p{N}_-]*$/u.test(name);
}
