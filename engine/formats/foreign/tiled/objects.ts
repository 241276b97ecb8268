import type { MapObject } from "../../../base/game-data";
import type { Geometry } from "./geometry";
import type { Layer } from "./layers";
import { placeShape, placeTile } from "./object-places";
import { openPart } from "./open";
import type { Part } from "./part";
import { classOf, propertiesOf } from "./properties";
import type { Numbering, TileTable, UsedTile } from "./tile-table";

interface Template {
  object: Part;
  numbering: Numbering;
}

const SHAPES = ["ellipse", "capsule", "point", "polygon", "polyline", "text"] as const;

/** Reads objects, each over its template and its tile. */
export class ObjectReader {
  private readonly templates = new Map<string, Template>();

  constructor(
    private readonly table: TileTable,
    private readonly numbering: Numbering,
    private readonly geometry: Geometry,
  ) {}

  read(written: Part, layer: Layer): MapObject {
    const template = written.has("template") ? this.templateOf(written) : undefined;
    const object = template ? written.over(template.object) : written;
    const tile = this.tileOf(object, template && !written.has("gid") ? template.numbering : this.numbering);
    const shape = tile ? "tile" : (SHAPES.find((key) => object.fields[key]) ?? "rectangle");

    return {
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
      ...(tile && { symbol: tile.data.symbol }),
      ...(shape === "text" && { text: object.child("text")?.text("text") }),
    };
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
