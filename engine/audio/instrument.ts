import { unknownName } from "../base/unknown-name";
import { inRange, type Range } from "./range";

export const WAVES = ["sine", "triangle", "square", "pulse", "saw", "noise"] as const;

/** The shape of a note's wave. Noise is brighter the higher its note. */
export type Wave = (typeof WAVES)[number];

/** How the synthesizer plays a note. */
export interface Instrument {
  /** "sine" unless given. */
  wave: Wave;
  /** The part of its cycle for which a "pulse" is high, from 0.02 to 0.98. It is 0.25 unless given. */
  duty: number;
  /** Seconds in which the note rises to its full level. */
  attack: number;
  /** Seconds in which it then falls to `sustain`. */
  decay: number;
  /** The level that it holds, from 0 to 1. */
  sustain: number;
  /** Seconds in which it dies away, after its length is over. */
  release: number;
  /** Semitones a second by which the pitch rises, or with a negative number falls. */
  slide: number;
  /** Semitones by which the pitch wavers each way. */
  vibrato: number;
  /** How many times a second it wavers. */
  vibratoRate: number;
  /** Semitones above the note to step through: `[0, 4, 7]` is a major chord. */
  arpeggio: readonly number[];
  /** Steps of the arpeggio a second. */
  arpeggioRate: number;
  /** Whether the arpeggio starts over. If not, it stays on its last step. */
  arpeggioRepeats: boolean;
}

export const INSTRUMENT_RANGES = {
  duty: [0.25, 0.02, 0.98],
  attack: [0.005, 0, 10],
  decay: [0, 0, 10],
  sustain: [1, 0, 1],
  release: [0.02, 0, 10],
  slide: [0, -2000, 2000],
  vibrato: [0, 0, 24],
  vibratoRate: [6, 0, 100],
  arpeggioRate: [20, 0.1, 200],
} satisfies Record<string, Range>;

export type InstrumentNumber = keyof typeof INSTRUMENT_RANGES;

export const ARPEGGIO_RANGE: Range = [0, -96, 96];

/** The quickest that a note rises or dies away, in seconds. Any quicker would click. */
export const SHORTEST_RAMP = 0.003;

/** With every setting there and in range. Throws for a wave that does not exist. */
export function instrumentOf(settings: Partial<Instrument> = {}): Instrument {
  const { wave = "sine", arpeggio = [], arpeggioRepeats = true } = settings;
  if (!WAVES.includes(wave)) throw unknownName("wave", wave, WAVES);

  const numbers = Object.entries(INSTRUMENT_RANGES).map(([name, range]) => [
    name,
    inRange(settings[name as InstrumentNumber], range as Range),
  ]);
  return {
    wave,
    ...(Object.fromEntries(numbers) as Record<InstrumentNumber, number>),
    arpeggio: Array.from(arpeggio, (step) => inRange(step, ARPEGGIO_RANGE)),
    arpeggioRepeats: Boolean(arpeggioRepeats),
  };
}
