import type { YAMLMap } from "yaml";
import type { ParticleLayer } from "../../base/particle-data";
import { quoted } from "../../problems/wording";
import { type AssetFormat, sameData } from "../document/asset-format";
import { numberIn } from "../sound/instrument-yaml";
import { Fields, textOf } from "../yaml/fields";
import { list, mapping, onOneLine, printYaml, unless } from "../yaml/print";
import { errorAt, readYaml, type YamlNode } from "../yaml/tree";
import { FORMAT_VERSION, migrate } from "../yaml/version";
import {
  LAYER_CHOICES,
  LAYER_NUMBERS,
  LAYER_RANGES,
  type LayerChoice,
  layerOf,
  PARTICLE_LIMITS,
  type ParticlesDocument,
} from "./documents";

const CHOICES = Object.keys(LAYER_CHOICES) as LayerChoice[];
const NAMES = ["name", "sprite", "animation"] as const;
const LAYER_KEYS = [...NAMES, "visible", "colors", ...CHOICES, ...LAYER_NUMBERS];

function atMost(items: YamlNode[], most: number, whole: string, parts: string): YamlNode[] {
  if (items.length > most) throw errorAt(items[most], `${whole} has at most ${most} ${parts}. Remove some`);
  return items;
}

function colorOf(node: YamlNode): number {
  const text = textOf(node, "a colour").trim();
  if (/^\d{1,3}$/.test(text) && Number(text) < 256) return Number(text);
  throw errorAt(node, `a colour must be its number in the palette, from 0 to 255, not ${quoted(text)}`);
}

function readColors(fields: Fields): Partial<ParticleLayer> {
  const node = fields.optional("colors");
  if (!node) return {};

  const items = node.type === "text" ? [node] : fields.filledList("colors");
  return { colors: atMost(items, PARTICLE_LIMITS.colors, "a layer", "colours").map(colorOf) };
}

function readLayer(node: YamlNode): ParticleLayer {
  const fields = new Fields(node, "a layer", LAYER_KEYS);
  const given = LAYER_NUMBERS.filter((key) => fields.optional(key));
  const layer = layerOf({
    ...Object.fromEntries(NAMES.map((key) => [key, fields.text(key, "")])),
    ...Object.fromEntries(CHOICES.map((key) => [key, fields.choice<string>(key, LAYER_CHOICES[key])])),
    ...Object.fromEntries(given.map((key) => [key, numberIn(fields, key, LAYER_RANGES[key])])),
    ...readColors(fields),
    visible: fields.boolean("visible", true),
  });

  if (!Number.isInteger(layer.count))
    throw errorAt(fields.required("count"), `count must be a whole number, not ${layer.count}`);
  return layer;
}

function layerYaml(layer: ParticleLayer): YAMLMap {
  const usual = { ...layerOf({}), endSize: layer.size };
  const changed = (keys: readonly Exclude<keyof ParticleLayer, "colors">[]): object =>
    Object.fromEntries(keys.map((key) => [key, unless(usual[key], layer[key])]));

  return mapping({
    ...changed(["name", "visible"]),
    shape: layer.shape,
    ...changed(["sprite", "animation"]),
    colors: onOneLine(list(layer.colors)),
    ...changed([...CHOICES.filter((key) => key !== "shape"), ...LAYER_NUMBERS]),
  });
}

function yamlOf({ preview, layers }: ParticlesDocument): YAMLMap {
  return mapping({
    format: FORMAT_VERSION,
    preview: unless("burst", preview),
    layers: list(layers.map(layerYaml)),
  });
}

function blankParticles(): ParticlesDocument {
  const sparks = layerOf({
    ...{ name: "sparks", shape: "square", colors: [7, 10, 9, 8], count: 30, size: 3, endSize: 1 },
    ...{ life: 0.8, lifeVariation: 0.5, speed: 120, speedVariation: 0.7, gravity: 120, drag: 2.5 },
  });
  return { kind: "particles", preview: "burst", layers: [sparks] };
}

export const PARTICLES_FORMAT: AssetFormat<ParticlesDocument> = {
  extensions: [".particles"],
  print: (effect) => printYaml(yamlOf(effect)),
  same: sameData,
  blank: blankParticles,
  summarize: (effect) => effect,

  read(source) {
    const root = migrate(readYaml(source), "particles");
    if (root.type !== "mapping")
      throw source.error(0, 'a particle effect is "layers:" and a list, such as "- shape: disc". Add them');

    const fields = new Fields(root, "a particle effect", ["format", "preview", "layers"]);
    const layers = atMost(fields.filledList("layers"), PARTICLE_LIMITS.layers, "a particle effect", "layers");
    return {
      document: {
        kind: "particles",
        preview: fields.choice("preview", ["burst", "emit"]),
        layers: layers.map(readLayer),
      },
      rewrites: [(next) => printYaml(yamlOf(next), { previous: source.text })],
    };
  },
};
