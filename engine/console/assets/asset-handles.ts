// The console's table of kinds of asset: what a cart is given for each, and how new data gets into it.

import type { GameAudio } from "../../audio/audio";
import { Sound } from "../../audio/sound";
import type { AssetDataByKind, AssetKind } from "../../base/game-data";
import { Palette } from "../../graphics/palette";
import { Surface } from "../../graphics/surface";
import { Shader } from "../../shader/shader";
import { AssetFont } from "./asset-font";
import { DataFile } from "./data-file";
import { ParticleEffect } from "./particle-effect";
import { Sprite } from "./sprite";
import { Tile } from "./tile";
import type { TileFinder } from "./tile-finder";
import { TileMap } from "./tile-map";
import { Tileset } from "./tileset";
import { Video } from "./video";

export interface HandleByKind {
  palette: Palette;
  tile: Tile;
  tileset: Tileset;
  sprite: Sprite;
  map: TileMap;
  image: Surface;
  font: AssetFont;
  sound: Sound;
  particles: ParticleEffect;
  shader: Shader;
  video: Video;
  data: DataFile;
}

/** What an asset may need of the game that it is in. */
export interface AssetOwner {
  readonly game: { readonly time: number; readonly tileSize: number; readonly audio?: GameAudio };
  readonly allTiles: TileFinder;
  ofKind<Kind extends AssetKind>(kind: Kind): Map<string, HandleByKind[Kind]>;
}

interface Handling<Handle, Data> {
  create(name: string, owner: AssetOwner, data: Data): Handle;
  /** It runs after `create` too. The handle stays the same object, since the cart may hold it. */
  load(handle: Handle, data: Data, name: string, owner: AssetOwner): void;
}

export const HANDLES: { [Kind in AssetKind]: Handling<HandleByKind[Kind], AssetDataByKind[Kind]> } = {
  palette: {
    create: (_name, _owner, data) => Palette.fromData(data),
    load: (palette, data) => palette.load(data),
  },
  tile: {
    create: (name) => new Tile(name),
    load(tile, data, _name, owner) {
      tile.reload(data, owner.game.time);
      for (const map of owner.ofKind("map").values()) map.forgetPictures();
    },
  },
  tileset: {
    create: (name, owner) => new Tileset(name, owner.game),
    load(tileset, data, _name, owner) {
      tileset.reload(data);
      for (const map of owner.ofKind("map").values()) map.forgetPictures();
    },
  },
  sprite: { create: (name) => new Sprite(name), load: (sprite, data) => sprite.reload(data) },
  map: {
    create: (_name, owner) => new TileMap(owner.allTiles, owner.game),
    load(map, data, _name, owner) {
      map.typing.dataFiles = owner.ofKind("data");
      map.reload(data);
    },
  },
  image: { create: () => new Surface(1, 1), load: (image, data) => image.load(data) },
  font: {
    create: (name, owner) => new AssetFont(name, owner.ofKind("font")),
    load: (font, data) => font.reload(data),
  },
  sound: {
    create: () => new Sound(),
    load: (sound, data, name) => sound.reload(data, { type: "asset", kind: "sound", name }),
  },
  particles: { create: () => new ParticleEffect(), load: (effect, data) => Object.assign(effect, data) },
  shader: { create: () => new Shader(), load: (shader, data) => shader.reload(data) },
  data: { create: () => new DataFile(), load: (file, data) => file.reload(data) },
  video: {
    create: (name, owner) => new Video(name, owner.game as Video["game"]),
    load: (video, data) => video.reload(data),
  },
};
