import type { Sound } from "../../audio/sound";
import type { AssetEntry, AssetKind, AssetOfKind } from "../../base/game-data";
import { unknownName } from "../../base/unknown-name";
import { DEFAULT_COLORS } from "../../graphics/default-colors";
import type { Palette } from "../../graphics/palette";
import type { Surface } from "../../graphics/surface";
import type { Font } from "../../graphics/text/bitmap-font";
import type { Shader } from "../../shader/shader";
import type { AssetOwner, HandleByKind } from "./asset-handles";
import { HANDLES } from "./asset-handles";
import type { AssetName, DataName, DataOf } from "./asset-names";
import type { ParticleEffect } from "./particle-effect";
import type { Sprite } from "./sprite";
import type { Tile } from "./tile";
import { TileFinder } from "./tile-finder";
import type { TileMap } from "./tile-map";
import type { Tileset } from "./tileset";
import type { Video } from "./video";

/**
 * What the wad names, loaded before the cart starts. Each name always gives the same object, and edits in
 * the studio change that object in place, so it is safe to keep.
 */
export class Assets {
  /** @internal */
  readonly game: AssetOwner["game"];
  private readonly kinds: { [Kind in AssetKind]?: Map<string, HandleByKind[Kind]> } = {};
  /** @internal */
  readonly allTiles: TileFinder = new TileFinder(this.ofKind("tile"), this.ofKind("tileset"));

  /** @internal */
  constructor(game: AssetOwner["game"], entries: readonly AssetEntry[]) {
    this.game = game;
    this.load({ kind: "palette", name: "main", data: { colors: DEFAULT_COLORS } });
    for (const entry of entries) this.load(entry);
  }

  /**
   * The sprite with this name under the wad's `sprites`.
   *
   * @example
   * game.screen.draw(game.assets.sprite("hero").frame("idle", 0), x, y);
   */
  sprite<Name extends string>(name: AssetName<"sprite", Name>): Sprite {
    return this.named("sprite", name);
  }

  /** The tile with this symbol under the wad's `tiles`, such as "#", or a tileset's, such as "cave:12". */
  tile<Name extends string>(symbol: AssetName<"tile", Name>): Tile {
    return this.allTiles.get(symbol) ?? this.named("tile", symbol);
  }

  /** The sheet of tiles with this name under the wad's `tilesets`. */
  tileset<Name extends string>(name: AssetName<"tileset", Name>): Tileset {
    return this.named("tileset", name);
  }

  /**
   * The map with this name under the wad's `backgrounds`.
   *
   * @example
   * game.screen.drawMap(game.assets.map("level"), 0, 0);
   */
  map<Name extends string>(name: AssetName<"map", Name>): TileMap {
    return this.named("map", name);
  }

  /** The palette with this name under the wad's `palettes`. There is always a "main". */
  palette<Name extends string>(name: AssetName<"palette", Name>): Palette {
    return this.named("palette", name);
  }

  /** The picture with this name under the wad's `images`: a PNG, a JPEG, or the first frame of a GIF or an Aseprite file. */
  image<Name extends string>(name: AssetName<"image", Name>): Surface {
    return this.named("image", name);
  }

  /**
   * The font with this name under the wad's `fonts`.
   *
   * @example
   * game.screen.print("Game over", 8, 8, 7, { font: game.assets.font("title") });
   */
  font<Name extends string>(name: AssetName<"font", Name>): Font {
    return this.named("font", name);
  }

  /**
   * The sound with this name under the wad's `sounds`.
   *
   * @example
   * game.audio.play(game.assets.sound("jump"));
   */
  sound<Name extends string>(name: AssetName<"sound", Name>): Sound {
    return this.named("sound", name);
  }

  /** The effect with this name under the wad's `particles`, for `Particles` from "tortuga/kit". */
  particles<Name extends string>(name: AssetName<"particles", Name>): ParticleEffect {
    return this.named("particles", name);
  }

  /** The Kage shader with this name under the wad's `shaders`. */
  shader<Name extends string>(name: AssetName<"shader", Name>): Shader {
    return this.named("shader", name);
  }

  /** The video with this name under the wad's `videos`, for a `VideoPlayer` from "tortuga/video". */
  video<Name extends string>(name: AssetName<"video", Name>): Video {
    return this.named("video", name);
  }

  /**
   * The value of the file with this name under the wad's `data`. JSON and YAML give what they hold, a CSV
   * table gives an object for each row, and any other file gives its text. Its type is the file's own shape.
   *
   * @example
   * for (const foe of game.assets.data("foes")) console.log(foe.name, foe.hp);
   */
  data<Name extends string>(name: DataName<Name>): DataOf<Name> {
    return this.named("data", name).value as DataOf<Name>;
  }

  /**
   * Whether the wad has an asset, for a name that comes from a map or from data.
   *
   * @example
   * const drawn = level.objects().filter(({ type }) => game.assets.has("sprite", type));
   */
  has(kind: AssetKind, name: string): boolean {
    return this.kinds[kind]?.has(name) ?? false;
  }

  /** @internal */
  load<Kind extends AssetKind>({ kind, name, data }: AssetOfKind<Kind>): void {
    const [handles, { create, load }] = [this.ofKind(kind), HANDLES[kind]];
    const handle = handles.get(name) ?? create(name, this, data);
    handles.set(name, handle);
    load(handle, data, name, this);
  }

  /** @internal */
  animateTiles(): void {
    for (const tile of this.ofKind("tile").values()) tile.animate(this.game.time);
    for (const tileset of this.ofKind("tileset").values()) tileset.animate(this.game.time);
  }

  /** @internal */
  ofKind<Kind extends AssetKind>(kind: Kind): Map<string, HandleByKind[Kind]> {
    this.kinds[kind] ??= new Map();
    return this.kinds[kind];
  }

  private named<Kind extends AssetKind>(kind: Kind, name: string): HandleByKind[Kind] {
    const handle = this.ofKind(kind).get(name);
    if (!handle) throw unknownName(kind, name, this.ofKind(kind).keys());
    return handle;
  }
}
