import type { MapLayout, MapTileData } from "../../../base/game-data";
import { quoted } from "../../../problems/wording";
import { LIMITS } from "../../files/limits";
import type { ForeignSheet } from "../foreign-format";
import { bake, bakedPoint, drawnBox, type Pose, poseOf, TILE_ID, UPRIGHT } from "./baking";
import { collisionShape } from "./collision-shapes";
import { turnedPicture, turnedPoint, turningRoom } from "./hexagon-turns";
import type { Images } from "./images";
import { unusedName } from "./layers";
import { openPart } from "./open";
import type { Part } from "./part";
import { flagsOf } from "./properties";
import { sheetsOf } from "./sheets";
import { type Cutting, Tileset } from "./tileset";

/** The tilesets as one file numbers them, last first. A template has numbers of its own. */
export type Numbering = readonly { first: number; tileset: Tileset }[];

export interface UsedTile {
  /** What a grid holds for it. */
  value: number;
  data: MapTileData;
  tileset: Tileset;
  id: number;
  /** Some of "h", "v" and "d". */
  flips: string;
}

/** Gathers the tiles that a map uses. Each flipped form is a tile of its own. */
export class TileTable {
  private readonly used = new Map<string, UsedTile>();
  private readonly external = new Map<string, Tileset>();
  private readonly names = new Map<string, number>();

  constructor(
    private readonly cell: Pick<MapLayout, "tileWidth" | "tileHeight" | "stagger">,
    private readonly images: Images,
  ) {}

  get tiles(): MapTileData[] {
    return [...this.used.values()].map(({ data }) => data);
  }

  get sheets(): ForeignSheet[] {
    return sheetsOf([...this.used.values()], this.cell.tileWidth);
  }

  numbering(references: readonly Part[]): Numbering {
    return references
      .map((reference) => ({ first: reference.whole("firstgid", 1), tileset: this.open(reference) }))
      .sort((one, other) => other.first - one.first);
  }

  /** `user` is the layer or object that is at fault if there is no such tile. */
  use(gid: number, numbering: Numbering, user: Part): UsedTile {
    const number = gid & TILE_ID;
    const range = numbering.find(({ first }) => first <= number);
    if (!range)
      throw user.error(`uses tile ${number}, which is in none of the tilesets. Replace it in Tiled`);
    return this.add(
      range.tileset,
      number - range.first,
      poseOf(gid, this.cell.stagger?.hexagonal ?? false),
      user,
    );
  }

  /** A tile with a symbol of its own comes along even where it is not placed, for a cart to `set`. */
  useNamed(numbering: Numbering): void {
    for (const { tileset } of numbering) {
      for (const [id, tile] of tileset.described) {
        if (chosenSymbol(tileset, id)) this.add(tileset, id, UPRIGHT, tile);
      }
    }
  }

  private open(reference: Part): Tileset {
    const file = reference.has("source") ? reference.file.beside(reference.text("source")) : undefined;
    const known = file && this.external.get(file.path);
    if (known) return known;

    const part = file ? openPart(file, "tileset") : reference;
    const tileset = new Tileset(
      part,
      unusedName(part.text("name").trim() || "tiles", this.names),
      this.images,
    );
    if (file) this.external.set(file.path, tileset);
    return tileset;
  }

  private add(tileset: Tileset, id: number, pose: Pose, user: Part): UsedTile {
    const suffix = pose.flips + (pose.degrees || "");
    const symbol = (chosenSymbol(tileset, id) || `${tileset.name}:${id}`) + (suffix && `:${suffix}`);
    const known = this.used.get(symbol);
    if (known?.tileset === tileset && known.id === id) return known;

    if (known || symbol === ".")
      throw tileset.part.error(
        `gives tile ${id} the symbol ${quoted(symbol)}, which is taken. Choose another`,
      );
    if (this.used.size >= LIMITS.mapSymbols)
      throw user.error(`takes the map over the limit of ${LIMITS.mapSymbols} different tiles`);

    const properties = tileset.propertiesOf(id);
    const flags = flagsOf([tileset.classOf(id)], properties);
    const data = { symbol, flags, properties, ...this.picturesOf(tileset, id, pose, user) };
    const tile = { value: this.used.size + 1, data, tileset, id, flips: pose.flips };
    this.used.set(symbol, tile);
    return tile;
  }

  private picturesOf(
    tileset: Tileset,
    id: number,
    { flips, degrees }: Pose,
    user: Part,
  ): Pick<MapTileData, "offset" | "frames" | "shape"> {
    const cutting = cuttingOf(tileset, id, user);
    const box = drawnBox(tileset.part, cutting, this.cell, flips);
    const { width, height } = box;
    const room = turningRoom(box, degrees);

    const frames = tileset.framesOf(id).map((frame) => {
      this.images.count("made", user, (width + 2 * room.x) * (height + 2 * room.y));
      const picture = bake(cuttingOf(tileset, frame.id, user), flips, width, height);
      return { duration: frame.duration, picture: turnedPicture(picture, degrees) };
    });
    const shape = collisionShape(tileset, id, (point) =>
      turnedPoint(bakedPoint(point, cutting, flips, width, height), box, degrees),
    );
    const offset = { x: box.x + tileset.offset.x - room.x, y: box.y + tileset.offset.y + room.y };
    return { offset, frames, ...(shape && { shape }) };
  }
}

function chosenSymbol(tileset: Tileset, id: number): string {
  return String(tileset.propertiesOf(id).symbol ?? "").trim();
}

function cuttingOf(tileset: Tileset, id: number, user: Part): Cutting {
  const cutting = tileset.cuttingOf(id);
  if (!cutting)
    throw user.error(`uses tile ${id} of ${tileset.part.title}, which has no such tile. Replace it in Tiled`);
  return cutting;
}
