// The keys of a map's layer, other than its rows. One that has its default is left out, of the data too.
import type { MapLayerData } from "../../base/game-data";
import { Fields, numberWithin } from "../yaml/fields";
import { mapping, onOneLine, unless } from "../yaml/print";
import type { YamlNode } from "../yaml/tree";

export const LAYER_KEYS = ["name", "visible", "locked", "opacity", "parallax"] as const;
export const LARGEST_PARALLAX = 16;

export type LayerSettings = Pick<MapLayerData, (typeof LAYER_KEYS)[number]>;

export function settingsOf({ name, visible, locked, opacity = 1, parallax }: LayerSettings): LayerSettings {
  return {
    name,
    visible,
    ...(locked && { locked }),
    ...(opacity !== 1 && { opacity }),
    ...(parallax && (parallax.x !== 1 || parallax.y !== 1) && { parallax }),
  };
}

/** It is 1 unless given. */
function factorWithin(node: YamlNode | undefined, what: string, least: number, most: number): number {
  return node ? numberWithin(node, what, least, most) : 1;
}

function readParallax(node: YamlNode | undefined): MapLayerData["parallax"] {
  const factor = (value?: YamlNode): number =>
    factorWithin(value, "parallax", -LARGEST_PARALLAX, LARGEST_PARALLAX);
  if (!node || node.type === "text") return { x: factor(node), y: factor(node) };

  const axes = new Fields(node, "parallax", ["x", "y"]);
  return { x: factor(axes.optional("x")), y: factor(axes.optional("y")) };
}

export function readSettings(layer: Fields, index: number): LayerSettings {
  return settingsOf({
    name: layer.text("name", `Layer ${index + 1}`),
    visible: layer.boolean("visible", true),
    locked: layer.boolean("locked", false),
    opacity: factorWithin(layer.optional("opacity"), "opacity", 0, 1),
    parallax: readParallax(layer.optional("parallax")),
  });
}

export function settingsYaml(layer: LayerSettings): Parameters<typeof mapping>[0] {
  const { name, visible, locked, opacity, parallax } = settingsOf(layer);
  return {
    name,
    visible: unless(true, visible),
    locked,
    opacity,
    parallax: parallax && (parallax.x === parallax.y ? parallax.x : onOneLine(mapping({ ...parallax }))),
  };
}
