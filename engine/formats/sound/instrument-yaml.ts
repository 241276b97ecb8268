import type { Node } from "yaml";
import {
  ARPEGGIO_RANGE,
  INSTRUMENT_RANGES,
  type Instrument,
  type InstrumentNumber,
  instrumentOf,
  WAVES,
} from "../../audio/instrument";
import type { Range } from "../../audio/range";
import { type Fields, numberWithin } from "../yaml/fields";
import { list, onOneLine, unless } from "../yaml/print";
import { errorAt, type YamlNode } from "../yaml/tree";

const NUMBERS = Object.entries(INSTRUMENT_RANGES) as [InstrumentNumber, Range][];
export const MOST_ARPEGGIO_STEPS = 32;

export const INSTRUMENT_KEYS = ["wave", ...NUMBERS.map(([name]) => name), "arpeggio", "arpeggioRepeats"];

function numberInRange(node: YamlNode, what: string, [, least, most]: Range): number {
  return numberWithin(node, what, least, most);
}

export function numberIn(fields: Fields, key: string, range: Range): number {
  const node = fields.optional(key);
  return node ? numberInRange(node, key, range) : range[0];
}

export function readInstrument(fields: Fields): Instrument {
  const steps = fields.list("arpeggio");
  if (steps.length > MOST_ARPEGGIO_STEPS) {
    throw errorAt(steps[MOST_ARPEGGIO_STEPS], `an arpeggio has at most ${MOST_ARPEGGIO_STEPS} steps`);
  }

  return instrumentOf({
    wave: fields.choice("wave", WAVES),
    ...Object.fromEntries(NUMBERS.map(([name, range]) => [name, numberIn(fields, name, range)])),
    arpeggio: steps.map((step) => numberInRange(step, "a step of the arpeggio", ARPEGGIO_RANGE)),
    arpeggioRepeats: fields.boolean("arpeggioRepeats", true),
  });
}

/** Settings that have their usual value are left out. */
export function instrumentEntries(
  instrument: Instrument,
): Record<string, Node | string | number | boolean | undefined> {
  return {
    wave: instrument.wave,
    ...Object.fromEntries(NUMBERS.map(([name, [usual]]) => [name, unless(usual, instrument[name])])),
    arpeggio: instrument.arpeggio.length > 0 ? onOneLine(list(instrument.arpeggio)) : undefined,
    arpeggioRepeats: unless(true, instrument.arpeggioRepeats),
  };
}
