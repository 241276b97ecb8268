import type { MapObject, MapObjectLayerData } from "../../../base/game-data";
import type { Geometry } from "./geometry";
import { type Layer, looksOf } from "./layers";
import { placeShape, placeTile } from "./object-places";
import { openPart } from "./open";
import type { Part } from "./part";
import { classOf, propertiesOf } from "./properties";
import type { Numbering, TileTable, UsedTile } from "./tile-table";

interface Template {
  object: Part;
  numbering: Numbering;
}

interface ReadObject {
  object: MapObject;
  /** How far down its anchor is, by which Tiled sorts a layer. */
  depth: number;
  isDrawn: boolean;
}

const SHAPES = ["ellipse", "capsule", "point", "polygon", "polyline", "text"] as const;

/** Reads objects, each over its template and its tile. */
export class ObjectReader {
  readonly objects: MapObject[] = [];
  private readonly templates = new Map<string, Template>();

  constructor(
    private readonly table: TileTable,
    private readonly numbering: Numbering,
    private readonly geometry: Geometry,
  ) {}

  /** Adds its objects to `objects`. `over` is how many layers of cells or images lie under it. */
  readLayer(layer: Layer, over: number): MapObjectLayerData {
    const { part, visible } = layer;
    const drawn = part
      .list("objects", "object")
      .map((written) => this.read(written, layer))
      .map((read) => ({ ...read, index: this.objects.push(read.object) - 1 }))
      .filter(({ isDrawn }) => isDrawn);
    if (part.text("draworder") !== "index") drawn.sort((one, other) => one.depth - other.depth);

    // The objects' own places have the offset in them, and flags are for cells.
    const { offset: _offset, flags: _flags, ...looks } = looksOf(layer);
    return { name: part.text("name"), visible, ...looks, over, drawn: drawn.map(({ index }) => index) };
  }

  private read(written: Part, layer: Layer): ReadObject {
    const template = written.has("template") ? this.templateOf(written) : undefined;
    const object = template ? written.over(template.object) : written;
    const tile = this.tileOf(object, template && !written.has("gid") ? template.numbering : this.numbering);
    const shape = tile ? "tile" : (SHAPES.find((key) => object.fields[key]) ?? "rectangle");
    const opacity = Math.max(object.number("opacity", 1), 0);

    const read: MapObject = {
      type:
        classOf(written) || (template && classOf(template.object)) || (tile?.tileset.classOf(tile.id) ?? ""),
      name: object.text("name"),
      ...(tile
        ? placeTile(object, tile, layer, this.geometry)
        : placeShape(object, shape, layer, this.geometry)),
      properties: {
        ...tile?.data.properties,
        ...(template && propertiesOf(template.object)),
        ...propertiesOf(written),
      },
      id: written.number("id", 0),
      layer: layer.part.text("name"),
      shape,
      visible: layer.visible && object.flag("visible", true),
      ...(opacity < 1 && { opacity }),
      ...(tile && { symbol: tile.data.symbol }),
      ...(shape === "text" && { text: object.child("text")?.text("text") }),
    };
    const depth = this.geometry.objectPoint(object.number("x", 0), object.number("y", 0)).y;
    return { object: read, depth, isDrawn: tile !== undefined && object.flag("visible", true) };
  }

  private tileOf(object: Part, numbering: Numbering): UsedTile | undefined {
    const gid = object.whole("gid", 0, 0xffffffff, 0);
    return gid === 0 ? undefined : this.table.use(gid, numbering, object);
  }

  private templateOf(instance: Part): Template {
    const path = instance.text("template");
    const known = this.templates.get(path);
    if (known) return known;

    const root = openPart(instance.file.beside(path), "template");
    const object = root.child("object") ?? root.list("objects", "object").at(0);
    if (!object) throw root.error("holds no object. Save it again in Tiled");

    const tileset = root.child("tileset");
    const template = {
      object,
      numbering: this.table.numbering(tileset ? [tileset] : root.list("tilesets", "tileset")),
    };
    this.templates.set(path, template);
    return template;
  }
}
