// Changes to a song's parts. Each keeps the indices between them right.

import {
  inOrder,
  type SongDocument,
  type SongNote,
  type SongPattern,
} from "../../../engine/formats/sound/documents";
import { reordered } from "../../base/ui/reorder";

function unusedName(parts: readonly { name: string }[], nameOf: (attempt: number) => string): string {
  let attempt = 0;
  while (parts.some(({ name }) => name === nameOf(attempt))) attempt++;
  return nameOf(attempt);
}

/** A to Z, then A2. */
function patternName(attempt: number): string {
  return String.fromCharCode(65 + (attempt % 26)) + (attempt < 26 ? "" : 1 + Math.floor(attempt / 26));
}

export function withPattern(song: SongDocument, index: number, change: Partial<SongPattern>): SongDocument {
  return { ...song, patterns: song.patterns.with(index, { ...song.patterns[index], ...change }) };
}

export function withNotes(
  song: SongDocument,
  pattern: number,
  channel: number,
  notes: readonly SongNote[],
): SongDocument {
  return withPattern(song, pattern, { notes: song.patterns[pattern].notes.with(channel, inOrder(notes)) });
}

/** Notes that no longer start inside it go. */
export function withSteps(song: SongDocument, index: number, steps: number): SongDocument {
  const notes = song.patterns[index].notes.map((channel) => channel.filter(({ step }) => step < steps));
  return withPattern(song, index, { steps, notes });
}

/** Plays a pattern at a place in the order, before what was there. */
export function withPlace(song: SongDocument, place: number, pattern: number): SongDocument {
  return {
    ...song,
    order: song.order.toSpliced(place, 0, pattern),
    loop: song.loop + Number(place <= song.loop),
  };
}

/** The loop sign stays on the place that has it. */
export function withPlaceMoved(song: SongDocument, from: number, to: number): SongDocument {
  const places = reordered([...song.order.keys()], from, to);
  return { ...song, order: places.map((place) => song.order[place]), loop: places.indexOf(song.loop) };
}

/** Adds a copy of the pattern at a place, or an empty one as long, and plays it next. */
export function withNewPattern(song: SongDocument, place: number, isCopy: boolean): SongDocument {
  const { steps, notes } = song.patterns[song.order[place]];
  const pattern = {
    name: unusedName(song.patterns, patternName),
    steps,
    notes: isCopy ? notes : notes.map(() => []),
  };
  return withPlace({ ...song, patterns: [...song.patterns, pattern] }, place + 1, song.patterns.length);
}

/** A pattern with notes stays in the song, to be placed again. An empty one goes with its last place. */
export function withoutPlace(song: SongDocument, place: number): SongDocument {
  const order = song.order.toSpliced(place, 1);
  const loop = Math.min(song.loop - Number(place < song.loop), order.length - 1);
  const pattern = song.order[place];

  const isWanted = order.includes(pattern) || song.patterns[pattern].notes.some((notes) => notes.length > 0);
  return isWanted
    ? { ...song, order, loop }
    : withoutPatterns({ ...song, order, loop }, (index) => index === pattern);
}

export function withoutPatterns(song: SongDocument, goes: (index: number) => boolean): SongDocument {
  const kept = [...song.patterns.keys()].filter((index) => !goes(index));
  return {
    ...song,
    patterns: kept.map((index) => song.patterns[index]),
    order: song.order.map((index) => kept.indexOf(index)),
  };
}

export function withNewChannel(song: SongDocument, instrument: number): SongDocument {
  const name = unusedName(song.channels, (attempt) => `channel ${song.channels.length + 1 + attempt}`);
  return {
    ...song,
    channels: [...song.channels, { name, instrument, volume: 0.6, pan: 0 }],
    patterns: song.patterns.map((pattern) => ({ ...pattern, notes: [...pattern.notes, []] })),
  };
}

export function withoutChannel(song: SongDocument, channel: number): SongDocument {
  return {
    ...song,
    channels: song.channels.toSpliced(channel, 1),
    patterns: song.patterns.map((pattern) => ({ ...pattern, notes: pattern.notes.toSpliced(channel, 1) })),
  };
}

export function withChannel(
  song: SongDocument,
  index: number,
  change: Partial<SongDocument["channels"][number]>,
): SongDocument {
  return { ...song, channels: song.channels.with(index, { ...song.channels[index], ...change }) };
}

/** Gives a channel a copy of its instrument, to change without changing the others that share it. */
export function withNewInstrument(song: SongDocument, channel: number): SongDocument {
  const { name, instrument } = song.instruments[song.channels[channel].instrument];
  const copy = { name: unusedName(song.instruments, (attempt) => `${name} ${attempt + 2}`), instrument };
  return withChannel({ ...song, instruments: [...song.instruments, copy] }, channel, {
    instrument: song.instruments.length,
  });
}

/** The channels that had it get the one before it. */
export function withoutInstrument(song: SongDocument, index: number): SongDocument {
  return {
    ...song,
    instruments: song.instruments.toSpliced(index, 1),
    channels: song.channels.map((channel) => ({
      ...channel,
      instrument: Math.max(channel.instrument - Number(channel.instrument >= index), 0),
    })),
  };
}
