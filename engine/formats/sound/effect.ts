import type { YAMLMap } from "yaml";
import { instrumentOf } from "../../audio/instrument";
import { frequencyOfKey, keyOfName } from "../../audio/notes";
import { type Score, scoreOf } from "../../audio/sound-data";
import { Fields } from "../yaml/fields";
import { mapping, unless } from "../yaml/print";
import type { YamlNode } from "../yaml/tree";
import { FORMAT_VERSION } from "../yaml/version";
import { EFFECT_RANGES, type EffectDocument } from "./documents";
import { INSTRUMENT_KEYS, instrumentEntries, numberIn, readInstrument } from "./instrument-yaml";

export function blankEffect(): EffectDocument {
  const instrument = instrumentOf({ wave: "square", release: 0.15 });
  return { kind: "sound", form: "effect", pitch: 440, length: 0.1, volume: 1, instrument };
}

export function readEffect(root: YamlNode): EffectDocument {
  const fields = new Fields(root, "a sound effect", [
    "format",
    "pitch",
    "length",
    "volume",
    ...INSTRUMENT_KEYS,
  ]);
  const key = keyOfName(fields.text("pitch", ""));

  return {
    kind: "sound",
    form: "effect",
    pitch:
      key === undefined ? numberIn(fields, "pitch", EFFECT_RANGES.pitch) : frequencyOfKey(Math.max(key, 0)),
    length: numberIn(fields, "length", EFFECT_RANGES.length),
    volume: numberIn(fields, "volume", EFFECT_RANGES.volume),
    instrument: readInstrument(fields),
  };
}

export function effectYaml({ pitch, length, volume, instrument }: EffectDocument): YAMLMap {
  return mapping({
    format: FORMAT_VERSION,
    pitch,
    length,
    volume: unless(1, volume),
    ...instrumentEntries(instrument),
  });
}

export function effectScore({ pitch, length, volume, instrument }: EffectDocument): Score {
  return scoreOf([{ start: 0, length, frequency: pitch, volume, pan: 0, instrument }]);
}
