import type { GameAudio } from "../../audio/audio";
import { Sound } from "../../audio/sound";
import { DEFAULT_COLORS } from "../../graphics/default-colors";
import { Palette } from "../../graphics/palette";
import { Surface } from "../../graphics/surface";
import { Shader } from "../../shader/shader";
import { Video } from "../../video/video";
import type { AssetEntry } from "../game-data";
import { unknownName } from "../unknown-name";
import type { AssetName } from "./asset-names";
import { Sprite } from "./sprite";
import { Tile } from "./tile";
import { TileMap } from "./tile-map";

/**
 * What the wad names, loaded before the cart starts. Each name always gives the same object, and edits in
 * the studio change that object in place, so it is safe to keep.
 */
export class Assets {
  private readonly sprites = new Map<string, Sprite>();
  private readonly tiles = new Map<string, Tile>();
  private readonly maps = new Map<string, TileMap>();
  private readonly images = new Map<string, Surface>();
  private readonly sounds = new Map<string, Sound>();
  private readonly shaders = new Map<string, Shader>();
  private readonly videos = new Map<string, Video>();
  private readonly palettes = new Map([["main", Palette.fromData({ colors: DEFAULT_COLORS })]]);
  private readonly game: { readonly time: number; readonly tileSize: number; readonly audio?: GameAudio };

  /** @internal */
  constructor(game: Assets["game"], entries: readonly AssetEntry[]) {
    this.game = game;
    for (const entry of entries) this.load(entry);
  }

  /**
   * The sprite with this name under the wad's `sprites`.
   *
   * @example
   * game.screen.draw(game.assets.sprite("hero").frame("idle", 0), x, y);
   */
  sprite<Name extends string>(name: AssetName<"sprite", Name>): Sprite {
    return named(this.sprites, "sprite", name);
  }

  /** The tile with this symbol under the wad's `tiles`, such as "#". */
  tile<Name extends string>(symbol: AssetName<"tile", Name>): Tile {
    return named(this.tiles, "tile", symbol);
  }

  /**
   * The map with this name under the wad's `backgrounds`.
   *
   * @example
   * game.screen.drawMap(game.assets.map("level"), 0, 0);
   */
  map<Name extends string>(name: AssetName<"map", Name>): TileMap {
    return named(this.maps, "map", name);
  }

  /** The palette with this name under the wad's `palettes`. There is always a "main". */
  palette<Name extends string>(name: AssetName<"palette", Name>): Palette {
    return named(this.palettes, "palette", name);
  }

  /** The picture with this name under the wad's `images`: a PNG, a JPEG, or the first frame of a GIF or an Aseprite file. */
  image<Name extends string>(name: AssetName<"image", Name>): Surface {
    return named(this.images, "image", name);
  }

  /**
   * The sound with this name under the wad's `sounds`.
   *
   * @example
   * game.audio.play(game.assets.sound("jump"));
   */
  sound<Name extends string>(name: AssetName<"sound", Name>): Sound {
    return named(this.sounds, "sound", name);
  }

  /** The Kage shader with this name under the wad's `shaders`. */
  shader<Name extends string>(name: AssetName<"shader", Name>): Shader {
    return named(this.shaders, "shader", name);
  }

  /** The video with this name under the wad's `videos`, for a `VideoPlayer` from "tortuga/video". */
  video<Name extends string>(name: AssetName<"video", Name>): Video {
    return named(this.videos, "video", name);
  }

  /** @internal */
  load({ kind, name, data }: AssetEntry): void {
    switch (kind) {
      case "palette":
        handle(this.palettes, name, () => Palette.fromData(data)).load(data);
        break;
      case "sprite":
        handle(this.sprites, name, () => new Sprite(name)).reload(data);
        break;
      case "image":
        handle(this.images, name, () => new Surface(1, 1)).load(data);
        break;
      case "sound":
        handle(this.sounds, name, () => new Sound()).reload(data, { type: "asset", kind, name });
        break;
      case "shader":
        handle(this.shaders, name, () => new Shader()).reload(data);
        break;
      case "video":
        handle(this.videos, name, () => new Video(name, this.game as Video["game"])).reload(data);
        break;
      case "map":
        handle(this.maps, name, () => new TileMap(this.tiles, this.game)).reload(data);
        break;
      case "tile":
        handle(this.tiles, name, () => new Tile(name)).reload(data, this.game.time);
        for (const map of this.maps.values()) map.forgetPictures();
    }
  }

  /** @internal */
  animateTiles(): void {
    for (const tile of this.tiles.values()) tile.animate(this.game.time);
  }
}

function named<Asset>(assets: Map<string, Asset>, kind: string, name: string): Asset {
  const asset = assets.get(name);
  if (!asset) throw unknownName(kind, name, assets.keys());
  return asset;
}

function handle<Asset>(assets: Map<string, Asset>, name: string, make: () => Asset): Asset {
  const asset = assets.get(name) ?? make();
  assets.set(name, asset);
  return asset;
}
