// Ways to come by a sound effect quickly. Each use of a preset gives another of its family.
import { INSTRUMENT_RANGES, type Instrument, instrumentOf, WAVES } from "../../../engine/audio/instrument";
import { inRange } from "../../../engine/audio/range";
import { EFFECT_RANGES, type EffectDocument } from "../../../engine/formats/sound/documents";

/** Gives numbers from 0 up to 1. */
type Chance = () => number;
type Recipe = Partial<Instrument> & { pitch: number; length: number; volume?: number };

class Dice {
  constructor(private readonly chance: Chance) {}

  between(least: number, most: number): number {
    return least + (most - least) * this.chance();
  }

  oneOf<Item>(...items: Item[]): Item {
    return items[Math.floor(this.chance() * items.length)];
  }
}

const RECIPES = {
  Jump: (dice) => ({
    wave: dice.oneOf("square", "pulse"),
    pitch: dice.between(180, 360),
    length: dice.between(0.05, 0.12),
    release: dice.between(0.1, 0.2),
    slide: dice.between(60, 130),
  }),
  Coin: (dice) => ({
    wave: dice.oneOf("square", "pulse", "triangle"),
    pitch: dice.between(800, 1400),
    length: dice.between(0.08, 0.14),
    release: dice.between(0.2, 0.4),
    arpeggio: [0, dice.oneOf(4, 5, 7)],
    arpeggioRate: dice.between(13, 20),
    arpeggioRepeats: false,
  }),
  Hit: (dice) => ({
    wave: dice.oneOf("noise", "saw", "square"),
    pitch: dice.between(220, 600),
    length: dice.between(0.02, 0.05),
    release: dice.between(0.08, 0.18),
    slide: dice.between(-320, -160),
    volume: 1.4,
  }),
  Laser: (dice) => ({
    wave: dice.oneOf("saw", "pulse", "square"),
    pitch: dice.between(1000, 2400),
    length: dice.between(0.05, 0.12),
    release: dice.between(0.08, 0.2),
    slide: dice.between(-240, -110),
  }),
  Explosion: (dice) => ({
    wave: "noise",
    pitch: dice.between(90, 260),
    length: dice.between(0.08, 0.2),
    release: dice.between(0.5, 1),
    slide: dice.between(-40, -14),
    vibrato: dice.between(0, 4),
    vibratoRate: dice.between(10, 24),
    volume: 2,
  }),
  "Power-up": (dice) => ({
    wave: dice.oneOf("square", "pulse", "triangle"),
    pitch: dice.between(260, 480),
    length: dice.between(0.25, 0.45),
    release: dice.between(0.1, 0.25),
    slide: dice.between(16, 36),
    arpeggio: dice.oneOf([0, 4, 7], [0, 7, 12], [0, 5, 9]),
    arpeggioRate: dice.between(18, 32),
  }),
  Blip: (dice) => ({
    wave: dice.oneOf("square", "pulse", "sine"),
    pitch: dice.between(440, 1100),
    length: dice.between(0.03, 0.07),
    release: dice.between(0.01, 0.05),
  }),
} satisfies Record<string, (dice: Dice) => Recipe>;

export type PresetName = keyof typeof RECIPES;
export const PRESET_NAMES = Object.keys(RECIPES) as PresetName[];

/** Three figures are as many as can be heard, and keep the file short. */
function effectOf(recipe: Recipe): EffectDocument {
  const entries = Object.entries(recipe).map(([key, value]) => [
    key,
    typeof value === "number" ? Number(value.toPrecision(3)) + 0 : value,
  ]);
  const { pitch, length, volume, ...instrument }: Recipe = Object.fromEntries(entries);

  return {
    kind: "sound",
    form: "effect",
    pitch: inRange(pitch, EFFECT_RANGES.pitch),
    length: inRange(length, EFFECT_RANGES.length),
    volume: inRange(volume, EFFECT_RANGES.volume),
    instrument: instrumentOf(instrument),
  };
}

export function presetEffect(name: PresetName, chance: Chance = Math.random): EffectDocument {
  return effectOf(RECIPES[name](new Dice(chance)));
}

export function randomEffect(chance: Chance = Math.random): EffectDocument {
  const dice = new Dice(chance);
  return effectOf({
    wave: dice.oneOf(...WAVES),
    duty: dice.between(0.05, 0.5),
    pitch: 110 * 2 ** dice.between(0, 4),
    length: dice.between(0.04, 0.4),
    attack: dice.oneOf(0.005, 0.005, dice.between(0, 0.1)),
    decay: dice.between(0, 0.3),
    sustain: dice.between(0.3, 1),
    release: dice.between(0.03, 0.5),
    slide: dice.oneOf(0, dice.between(-30, 30), dice.between(-120, 120)),
    vibrato: dice.oneOf(0, dice.between(0, 6)),
    vibratoRate: dice.between(3, 30),
    arpeggio: dice.oneOf([], [], [0, dice.oneOf(-12, -5, 3, 7, 12)], [0, 3, 7], [0, 4, 7, 12]),
    arpeggioRate: dice.between(8, 40),
  });
}

/** Much the same sound, a little different. */
export function mutated(
  { pitch, length, volume, instrument }: EffectDocument,
  chance: Chance = Math.random,
): EffectDocument {
  const dice = new Dice(chance);
  const nudged = (value: number): number => value * dice.between(0.85, 1.18);
  const changed = Object.entries(INSTRUMENT_RANGES)
    .map(([name, [usual]]) => ({ name, usual, value: instrument[name as keyof typeof INSTRUMENT_RANGES] }))
    .filter(({ value, usual }) => value !== usual)
    .map(({ name, value }) => [name, nudged(value)]);
  return effectOf({
    ...instrument,
    ...Object.fromEntries(changed),
    pitch: nudged(pitch),
    length: nudged(length),
    volume,
  });
}
