// Effects by chance: a near relation of one, or a new one.
import type { ParticleLayer } from "../../../engine/base/particle-data";
import {
  LAYER_RANGES,
  type LayerNumber,
  type ParticlesDocument,
} from "../../../engine/formats/particles/documents";
import { anyRamp, PRESET_NAMES, presetEffect, type Setting } from "./presets";
import { SLIDERS } from "./slider-scales";

/** The direction and the area say where an effect belongs in its game, so they stay. */
const VARIED: readonly LayerNumber[] = [
  ...(["count", "rate", "life", "lifeVariation", "size", "endSize", "sizeVariation", "trail"] as const),
  ...(["speed", "speedVariation", "spread", "gravity", "wind", "drag", "sway", "spin"] as const),
];

/** Each setting is multiplied by up to `most`, or divided by as much. What is 0 stays so. */
function varied(layer: ParticleLayer, most: number): ParticleLayer {
  const changes = VARIED.map((key) => {
    const [, least, greatest] = LAYER_RANGES[key];
    const value = Number((layer[key] * most ** (2 * Math.random() - 1)).toFixed(SLIDERS[key][1].decimals));
    const isKept = value === 0 || (key === "spread" && layer.spread === 360);
    return [key, isKept ? layer[key] : Math.min(Math.max(value, least), greatest)];
  });
  return { ...layer, ...Object.fromEntries(changes) };
}

export function mutated(effect: ParticlesDocument): ParticlesDocument {
  return { ...effect, layers: effect.layers.map((layer) => varied(layer, 1.25)) };
}

export function randomEffect(setting: Setting): ParticlesDocument {
  const effect = presetEffect(PRESET_NAMES[Math.floor(Math.random() * PRESET_NAMES.length)], setting);
  const colors = anyRamp(setting.colors);
  return { ...effect, layers: effect.layers.map((layer) => ({ ...varied(layer, 1.8), colors })) };
}
