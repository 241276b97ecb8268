import type { PictureData, Properties } from "../../../base/game-data";
import { counted, quoted } from "../../../problems/wording";
import { LIMITS } from "../../files/limits";
import type { Area } from "./cells";
import { hasImage, type Images } from "./images";
import type { Part } from "./part";
import { classOf, propertiesOf } from "./properties";

/** Where a tile's pixels are. */
export interface Cutting extends Area {
  image: PictureData;
}

/** One image cut into tiles, or a collection of images. None is read until a tile of it is used. */
export class Tileset {
  readonly offset: { x: number; y: number };
  /** The tiles of which the file says something, by id. */
  readonly described: ReadonlyMap<number, Part>;
  private readonly warned = new Set<string>();

  constructor(
    readonly part: Part,
    /** What its tiles' symbols start with. */
    readonly name: string,
    private readonly images: Images,
  ) {
    const offset = part.child("tileoffset");
    const along = (axis: string): number => offset?.whole(axis, -LIMITS.imageSide, LIMITS.imageSide, 0) ?? 0;
    this.offset = { x: along("x"), y: along("y") };
    this.described = new Map(part.list("tiles", "tile").map((tile) => [tile.whole("id", 0), tile]));
  }

  warnOnce(cause: string, topic = cause): void {
    if (!this.warned.has(topic)) this.part.warn(cause);
    this.warned.add(topic);
  }

  classOf(id: number): string {
    const tile = this.described.get(id);
    return tile ? classOf(tile) : "";
  }

  propertiesOf(id: number): Properties {
    const tile = this.described.get(id);
    return tile ? propertiesOf(tile) : {};
  }

  /** Durations are in seconds. A still tile has one frame. */
  framesOf(id: number): { id: number; duration: number }[] {
    const frames = this.described.get(id)?.list("animation", "frame") ?? [];
    if (frames.length === 0) return [{ id, duration: 1 }];
    return frames.map((frame) => ({
      id: frame.whole("tileid", 0),
      duration: Math.max(frame.number("duration"), 1) / 1000,
    }));
  }

  /** Undefined if it has no such tile. */
  cuttingOf(id: number): Cutting | undefined {
    return hasImage(this.part) ? this.fromSheet(id) : this.fromCollection(id);
  }

  private fromSheet(id: number): Cutting | undefined {
    const [width, height] = ["tilewidth", "tileheight"].map((key) =>
      this.part.whole(key, 1, LIMITS.imageSide),
    );
    const [margin, spacing] = ["margin", "spacing"].map((key) =>
      this.part.whole(key, 0, LIMITS.imageSide, 0),
    );
    const image = this.images.of(this.part);

    // Tiles keep the numbers that they had when the tileset was saved, whatever the picture's width is now.
    const columnsIn = (pixels: number): number => Math.floor((pixels - margin + spacing) / (width + spacing));
    const present = columnsIn(image.width);
    const savedWidth = this.part.number("imagewidth", 0);
    const saved = savedWidth > 0 ? columnsIn(savedWidth) : Math.floor(this.part.number("columns", 0));
    const columns = saved > 0 ? saved : present;
    if (columns !== present) {
      this.warnOnce(
        `was saved with ${counted(columns, "column")} of tiles, and ${quoted(this.part.text("image"))} now has ${present}. Tiles are taken from where they were. Open the map in Tiled, let it adjust the tiles, and save it`,
      );
    }

    const x = margin + (id % columns) * (width + spacing);
    const y = margin + Math.floor(id / columns) * (height + spacing);
    if (present <= 0 || y + height > image.height) return undefined;
    return x + width <= image.width ? { image, x, y, width, height } : this.blank(width, height);
  }

  /** What stands for a tile that has been cut off the picture's right side. */
  private blank(width: number, height: number): Cutting {
    this.images.count("read", this.part, width * height);
    const bytes = new Uint8Array(width * height * 4);
    return { image: { width, height, format: "rgba", bytes }, x: 0, y: 0, width, height };
  }

  private fromCollection(id: number): Cutting | undefined {
    const tile = this.described.get(id);
    if (!tile || !hasImage(tile)) return undefined;

    const image = this.images.of(tile);
    const x = tile.whole("x", 0, image.width - 1, 0);
    const y = tile.whole("y", 0, image.height - 1, 0);
    const width = tile.whole("width", 1, image.width - x, image.width - x);
    const height = tile.whole("height", 1, image.height - y, image.height - y);
    return { image, x, y, width, height };
  }
}
