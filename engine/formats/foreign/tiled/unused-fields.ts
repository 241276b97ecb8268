// Every field of Tiled's formats, up to Tiled 1.12, and what becomes of it. One that is not here gets a warning.
import { quoted } from "../../../problems/wording";
import { isFields, type Part } from "./part";

type Noun =
  | "map"
  | "template"
  | "tileset"
  | "tile"
  | "layer"
  | "object"
  | "text"
  | "chunk"
  | "frame"
  | "offset"
  | "property";

interface Account {
  /** What the readers use. */
  used: string;
  /** What is of no account to a game: the editor's settings, and what other fields say too. */
  idle?: string;
  /** What a game might miss, with the warning that it gets. */
  lost?: Record<string, string>;
  /** The fields that hold other parts. */
  parts?: Record<string, Noun>;
}

const IMAGE = "image imagedata transparentcolor";
const IMAGE_FACTS = "imageheight imageformat imageid";
const LOST_CLASS = "has a class, which a cart cannot read. Use a custom property";
const LOST_STYLE =
  "has a font, colour or layout, and a cart gets only its words. Draw them with screen.print";
const TEXT_STYLES = "fontfamily pixelsize wrap color bold italic underline strikeout kerning halign valign";

const ACCOUNTS: Record<Noun, Account> = {
  map: {
    used: "type orientation renderorder width height tilewidth tileheight infinite hexsidelength staggeraxis staggerindex parallaxoriginx parallaxoriginy",
    // Only an oblique map is skewed, and that is refused.
    idle: "version tiledversion compressionlevel nextlayerid nextobjectid editorsettings skewx skewy propertytypes",
    lost: {
      class: LOST_CLASS,
      backgroundcolor: "has a background colour, which is not drawn. Clear the screen to it before drawMap",
    },
    parts: { layers: "layer", tilesets: "tileset", properties: "property" },
  },
  template: {
    used: "type",
    parts: { object: "object", objects: "object", tileset: "tileset", tilesets: "tileset" },
  },
  tileset: {
    used: `type firstgid source name tilewidth tileheight spacing margin columns objectalignment tilerendersize fillmode grid imagewidth ${IMAGE}`,
    idle: `version tiledversion tilecount backgroundcolor editorsettings transformations wangsets terrains terraintypes propertytypes tilepropertytypes ${IMAGE_FACTS}`,
    lost: {
      class: LOST_CLASS,
      properties: "has properties of its own, which a cart cannot read. Give them to its tiles or to the map",
      tileproperties:
        "has its tiles' properties in a form from before Tiled 1.2, which is not read. Save it again in Tiled",
    },
    parts: { tiles: "tile", tileoffset: "offset" },
  },
  tile: {
    used: `id type class x y width height ${IMAGE}`,
    idle: `probability terrain imagewidth ${IMAGE_FACTS}`,
    parts: { properties: "property", animation: "frame", objectgroup: "layer", layers: "layer" },
  },
  layer: {
    used: `type name class x y width height visible opacity tintcolor offsetx offsety parallaxx parallaxy mode data encoding compression draworder repeatx repeaty ${IMAGE}`,
    idle: `id locked color startx starty propertytypes imagewidth ${IMAGE_FACTS}`,
    parts: { properties: "property", layers: "layer", objects: "object", chunks: "chunk" },
  },
  object: {
    used: "id name type class x y width height rotation opacity gid visible template ellipse capsule point polygon polyline",
    idle: "propertytypes",
    parts: { properties: "property", text: "text" },
  },
  text: { used: "text", lost: Object.fromEntries(TEXT_STYLES.split(" ").map((key) => [key, LOST_STYLE])) },
  chunk: { used: "x y width height data" },
  frame: { used: "tileid duration" },
  offset: { used: "x y" },
  property: {
    used: "name type value",
    idle: "propertytype",
    parts: { properties: "property", items: "property" },
  },
};

const QUIET = new Map(
  Object.entries(ACCOUNTS).map(([noun, { used, idle = "" }]) => [
    noun,
    new Set(`${used} ${idle}`.split(" ")),
  ]),
);
const DEEPEST_PART = 100;
const MOST_WARNINGS = 20;

const isBlank = (value: unknown): boolean =>
  (value ?? "") === "" || (Array.isArray(value) && value.length === 0);

/** Warns once of each kind of thing in a file that no reader uses. It leaves damage for the readers to find. */
export function warnOfUnused(root: Part, rootNoun: Noun): void {
  const said = new Set<string>();

  function visit(fields: unknown, noun: Noun, depth: number): void {
    if (!isFields(fields) || depth > DEEPEST_PART) return;
    const { lost = {}, parts = {} } = ACCOUNTS[noun];

    for (const [key, value] of Object.entries(fields)) {
      if (QUIET.get(noun)?.has(key) || isBlank(value)) continue;

      if (Object.hasOwn(parts, key)) {
        // Before Tiled 1.2, JSON had properties by their names.
        if (key === "properties" && isFields(value)) continue;
        for (const part of [value].flat()) visit(part, parts[key], depth + 1);
        continue;
      }

      const cause = Object.hasOwn(lost, key)
        ? lost[key]
        : `has ${quoted(key)}, which is not known and is left out`;
      if (said.has(noun + cause) || said.size >= MOST_WARNINGS) continue;

      said.add(noun + cause);
      const { name } = fields;
      root.file.warn(`the ${noun} ${typeof name === "string" && name ? `${quoted(name)} ` : ""}${cause}`);
    }
  }
  visit(root.fields, rootNoun, 0);
}
