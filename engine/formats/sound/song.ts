import type { YAMLMap } from "yaml";
import { type Instrument, instrumentOf } from "../../audio/instrument";
import { quoted, suggestion } from "../../problems/wording";
import { entriesOf, Fields, textOf, wholeNumberOf } from "../yaml/fields";
import { bare, list, mapping, namedValues, onOneLine, unless } from "../yaml/print";
import { errorAt, type YamlNode } from "../yaml/tree";
import { FORMAT_VERSION } from "../yaml/version";
import {
  CHANNEL_RANGES,
  SONG_LIMITS,
  type SongChannel,
  type SongDocument,
  type SongNote,
  type SongPattern,
  TEMPO_RANGE,
} from "./documents";
import { INSTRUMENT_KEYS, instrumentEntries, numberIn, readInstrument } from "./instrument-yaml";
import { printNotes, readNotes } from "./song-notes";

const USUAL_STEPS_PER_BEAT = 4;
const USUAL_STEPS = 32;

const FIRST_INSTRUMENTS: [instrument: string, channel: string, settings: Partial<Instrument>][] = [
  ["square", "lead", { wave: "square", decay: 0.12, sustain: 0.5, release: 0.06 }],
  ["pulse", "harmony", { wave: "pulse", decay: 0.2, sustain: 0.3, release: 0.1 }],
  ["triangle", "bass", { wave: "triangle", release: 0.04 }],
  ["noise", "drums", { wave: "noise", attack: 0, decay: 0.08, sustain: 0, slide: -120 }],
];

export function blankSong(): SongDocument {
  return {
    kind: "sound",
    form: "song",
    tempo: TEMPO_RANGE[0],
    stepsPerBeat: USUAL_STEPS_PER_BEAT,
    instruments: FIRST_INSTRUMENTS.map(([name, , settings]) => ({
      name,
      instrument: instrumentOf(settings),
    })),
    channels: FIRST_INSTRUMENTS.map(([, name], instrument) => ({
      name,
      instrument,
      volume: instrument === 2 ? 1 : 0.6,
      pan: 0,
    })),
    patterns: [{ name: "A", steps: USUAL_STEPS, notes: FIRST_INSTRUMENTS.map(() => []) }],
    order: [0],
    loop: 0,
  };
}

function readNamed<Part>(
  song: Fields,
  section: "instruments" | "channels" | "patterns",
  read: (node: YamlNode, name: string) => Part,
): Part[] {
  const entries = entriesOf(song.required(section), section);
  if (entries.length < 1 || entries.length > SONG_LIMITS[section]) {
    throw errorAt(song.required(section), `a song has from 1 to ${SONG_LIMITS[section]} ${section}`);
  }

  const names = entries.map(({ key }) => key.value.normalize());
  return entries.map(({ key, value }, index) => {
    if (names.indexOf(names[index]) < index)
      throw errorAt(key, `${quoted(key.value)} is given twice. Rename one`);
    return read(value, names[index]);
  });
}

function indexOfName(node: YamlNode, what: string, parts: readonly { name: string }[]): number {
  const [name, names] = [textOf(node, `a ${what}'s name`).normalize(), parts.map((part) => part.name)];
  if (names.includes(name)) return names.indexOf(name);
  throw errorAt(node, `the song has no ${what} ${quoted(name)}. ${suggestion(name, names)}`);
}

function wholeNumber(fields: Fields, key: string, most: number, usual: number): number {
  const node = fields.optional(key);
  return node ? wholeNumberOf(node, key, most) : usual;
}

function readPattern(node: YamlNode, name: string, channels: readonly SongChannel[]): SongPattern {
  const fields = new Fields(node, "a pattern", ["steps", "notes"]);
  const steps = wholeNumber(fields, "steps", SONG_LIMITS.steps, USUAL_STEPS);
  const lines = fields.optional("notes");
  const notes = new Map<number, SongNote[]>();

  for (const { key, value } of lines ? entriesOf(lines, "notes") : []) {
    const channel = indexOfName(key, "channel", channels);
    if (notes.has(channel)) throw errorAt(key, `${quoted(key.value)} is given twice. Join the two lines`);
    notes.set(channel, readNotes(value, steps));
  }
  return { name, steps, notes: channels.map((_, channel) => notes.get(channel) ?? []) };
}

export function readSong(root: YamlNode): SongDocument {
  const keys = ["format", "tempo", "stepsPerBeat", "instruments", "channels", "patterns", "order", "loop"];
  const song = new Fields(root, "a song", keys);

  const instruments = readNamed(song, "instruments", (node, name) => ({
    name,
    instrument: readInstrument(new Fields(node, "an instrument", INSTRUMENT_KEYS)),
  }));
  const channels = readNamed(song, "channels", (node, name) => {
    const fields = new Fields(node, "a channel", ["instrument", "volume", "pan"]);
    return {
      name,
      instrument: indexOfName(fields.required("instrument"), "instrument", instruments),
      volume: numberIn(fields, "volume", CHANNEL_RANGES.volume),
      pan: numberIn(fields, "pan", CHANNEL_RANGES.pan),
    };
  });
  const patterns = readNamed(song, "patterns", (node, name) => readPattern(node, name, channels));

  const listed = song.list("order");
  if (listed.length > SONG_LIMITS.order) {
    throw errorAt(listed[SONG_LIMITS.order], `a song's order has at most ${SONG_LIMITS.order} places`);
  }
  const order =
    listed.length > 0 ? listed.map((node) => indexOfName(node, "pattern", patterns)) : [...patterns.keys()];

  return {
    kind: "sound",
    form: "song",
    tempo: numberIn(song, "tempo", TEMPO_RANGE),
    stepsPerBeat: wholeNumber(song, "stepsPerBeat", SONG_LIMITS.stepsPerBeat, USUAL_STEPS_PER_BEAT),
    ...{ instruments, channels, patterns, order },
    loop: wholeNumber(song, "loop", order.length, 1) - 1,
  };
}

export function songYaml({
  tempo,
  stepsPerBeat,
  instruments,
  channels,
  patterns,
  order,
  loop,
}: SongDocument): YAMLMap {
  function channelYaml({ instrument, volume, pan }: SongChannel): YAMLMap {
    return onOneLine(
      mapping({ instrument: instruments[instrument].name, volume: unless(1, volume), pan: unless(0, pan) }),
    );
  }

  function patternYaml({ steps, notes }: SongPattern): YAMLMap {
    const lines = channels.flatMap(({ name }, channel) =>
      notes[channel].length > 0 ? [[name, bare(printNotes(notes[channel]))] as const] : [],
    );
    return mapping({ steps, notes: lines.length > 0 ? namedValues(lines) : undefined });
  }

  return mapping({
    format: FORMAT_VERSION,
    tempo,
    stepsPerBeat: unless(USUAL_STEPS_PER_BEAT, stepsPerBeat),
    instruments: namedValues(
      instruments.map(({ name, instrument }) => [name, onOneLine(mapping(instrumentEntries(instrument)))]),
    ),
    channels: namedValues(channels.map((channel) => [channel.name, channelYaml(channel)])),
    patterns: namedValues(patterns.map((pattern) => [pattern.name, patternYaml(pattern)])),
    order: onOneLine(list(order.map((pattern) => patterns[pattern].name))),
    loop: unless(1, loop + 1),
  });
}
