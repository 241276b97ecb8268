// The table of kinds of asset, for all that reads or writes their files.

import type { AssetKind } from "../../base/game-data";
import { DATA_KIND } from "../data/data-kind";
import type { EditableKind, EditableKindOfAsset, KindOfAsset } from "../document/kind-of-asset";
import { FONT_KIND } from "../font/font-kind";
import { IMAGE_KIND } from "../image/image-kind";
import { MAP_KIND } from "../map/map-kind";
import { PALETTE_KIND } from "../palette/palette-kind";
import { PARTICLES_KIND } from "../particles/particles-kind";
import { SHADER_KIND } from "../shader/shader-kind";
import { SOUND_KIND } from "../sound/sound-kind";
import { SPRITE_KIND } from "../sprite/sprite-kind";
import { TILE_KIND } from "../tile/tile-kind";
import { TILESET_KIND } from "../tileset/tileset-kind";
import { VIDEO_KIND } from "../video/video-kind";

/** In the order of a wad's sections. */
export const ASSET_KINDS: {
  readonly [Kind in AssetKind]: Kind extends EditableKind ? EditableKindOfAsset<Kind> : KindOfAsset<Kind>;
} = {
  palette: PALETTE_KIND,
  tile: TILE_KIND,
  tileset: TILESET_KIND,
  sprite: SPRITE_KIND,
  map: MAP_KIND,
  image: IMAGE_KIND,
  font: FONT_KIND,
  sound: SOUND_KIND,
  particles: PARTICLES_KIND,
  shader: SHADER_KIND,
  video: VIDEO_KIND,
  data: DATA_KIND,
};

export const ALL_KINDS = Object.keys(ASSET_KINDS) as readonly AssetKind[];

export function isEditable(kind: AssetKind): kind is EditableKind {
  return Object.hasOwn(ASSET_KINDS, kind) && "format" in ASSET_KINDS[kind];
}

export function editableKind<Kind extends EditableKind>(kind: Kind): EditableKindOfAsset<Kind> {
  const editable: { readonly [Each in EditableKind]: EditableKindOfAsset<Each> } = ASSET_KINDS;
  return editable[kind];
}
