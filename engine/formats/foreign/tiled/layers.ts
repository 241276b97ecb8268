import type { MapLayerData, Properties } from "../../../base/game-data";
import { quoted } from "../../../problems/wording";
import type { Part } from "./part";
import { flagsOf, propertiesOf } from "./properties";

/** What a layer has, together with the groups that it is in. */
interface Inherited {
  visible: boolean;
  opacity: number;
  x: number;
  y: number;
  parallax: { x: number; y: number };
  /** Red, green and blue, from 0 to 255. */
  tint: readonly number[];
  classes: readonly string[];
  properties: Properties;
}

export interface Layer extends Inherited {
  part: Part;
  type: string;
}

const WHITE = [255, 255, 255, 255];
const TOP: Inherited = {
  visible: true,
  opacity: 1,
  x: 0,
  y: 0,
  parallax: { x: 1, y: 1 },
  tint: WHITE.slice(0, 3),
  classes: [],
  properties: {},
};
const TYPES = ["tilelayer", "imagelayer", "objectgroup"];
const DEEPEST_GROUP = 64;

/** The name, or else it with the lowest free number after it. `taken` counts how often each was asked for. */
export function unusedName(name: string, taken: Map<string, number>): string {
  const count = (taken.get(name) ?? 0) + 1;
  taken.set(name, count);
  return count === 1 ? name : unusedName(`${name} ${count}`, taken);
}

function inherit(part: Part, group: Inherited): Inherited {
  const tint = part.color("tintcolor") ?? WHITE;
  return {
    visible: group.visible && part.flag("visible", true),
    opacity: group.opacity * Math.min(Math.max(part.number("opacity", 1), 0), 1) * (tint[3] / 255),
    x: group.x + part.number("offsetx", 0),
    y: group.y + part.number("offsety", 0),
    parallax: {
      x: group.parallax.x * part.number("parallaxx", 1),
      y: group.parallax.y * part.number("parallaxy", 1),
    },
    tint: group.tint.map((value, channel) => (value * tint[channel]) / 255),
    classes: [...group.classes, part.text("class")],
    properties: { ...group.properties, ...propertiesOf(part) },
  };
}

function warnOfLosses(part: Part): void {
  if (part.text("type") === "objectgroup" && part.text("class"))
    part.warn("has a class, which a cart cannot read on an object layer. Use a custom property");

  const mode = part.text("mode", "normal");
  if (mode !== "normal") part.warn(`has the blend mode ${quoted(mode)}, and is drawn as normal`);
}

/** Every layer that is not a group, bottom first. */
export function layersOf(parent: Part, group = TOP, depth = 0): Layer[] {
  if (depth > DEEPEST_GROUP)
    throw parent.error(`is inside more than ${DEEPEST_GROUP} groups. Move it out of some`);

  return parent.list("layers", "layer").flatMap((part) => {
    const type = part.text("type");
    const inherited = inherit(part, group);
    warnOfLosses(part);

    if (type === "group") return layersOf(part, inherited, depth + 1);
    if (!TYPES.includes(type)) throw part.error(`is of the type ${quoted(type)}, which is not supported`);
    return { ...inherited, part, type };
  });
}

/** Only what differs from a plain layer. */
export function looksOf({
  x,
  y,
  parallax,
  opacity,
  tint,
  classes,
  properties,
}: Layer): Partial<MapLayerData> {
  const flags = flagsOf(classes, properties);
  const [red, green, blue] = tint.map(Math.round);
  return {
    ...(flags.length > 0 && { flags }),
    ...(Object.keys(properties).length > 0 && { properties }),
    ...((x !== 0 || y !== 0) && { offset: { x: Math.round(x), y: Math.round(y) } }),
    ...((parallax.x !== 1 || parallax.y !== 1) && { parallax }),
    ...(opacity < 1 && { opacity }),
    ...(Math.min(red, green, blue) < 255 && { tint: [red, green, blue] as const }),
  };
}
