// A replay as text. docs/carts.md describes the lines.

import type { Replay } from "../../console/replay";
import { readSaved } from "../../console/saving/read-saved";
import { keyNameFault } from "../../problems/key-names";
import type { Problem } from "../../problems/problem";
import { linesOf, Source } from "../../problems/source";
import { quoted } from "../../problems/wording";
import { refuseGitMarks } from "../files/git-marks";
import { parseClock, printClock } from "./replay-clock";
import { parseEvent, printEvent } from "./replay-events";

interface Word {
  text: string;
  /** Where it starts in the file. */
  offset: number;
}

/** A run of anything but spaces, where a JSON string may hold spaces and `#`; or else a comment. */
const WORD = /#.*|(?:"(?:[^"\\]|\\.)*"|[^\s#])+/gs;

/** Reads text as `decodeText` gives it, and adds any warnings to `warnings`. Throws a ProblemError. */
export function parseReplay(text: string, file: string, warnings: Problem[] = []): Replay {
  refuseGitMarks(text, file);

  const source = new Source(text, file);
  const reader = new ReplayReader(source);

  for (const line of linesOf(text)) {
    const [first, ...rest] = [...line.text.matchAll(WORD)]
      .filter(([word]) => !word.startsWith("#"))
      .map((match) => ({ text: match[0], offset: line.start + match.index }));
    if (first) reader.readLine(first, rest);
  }
  warnings.push(...source.warnings);
  return reader.finish();
}

export function printReplay({ seed, startTime, start, saved = {}, events, checks }: Replay): string {
  const lines = seed === undefined ? [] : [`seed ${seed}`];
  if (startTime !== undefined) lines.push(`clock ${printClock(startTime)}`);
  if (start) lines.push(`start ${JSON.stringify(start.map)} ${start.column} ${start.row}`);
  for (const [key, json] of Object.entries(saved)) {
    lines.push(`saved ${JSON.stringify(key)} ${json.replace(/[\r\n]/g, " ")}`);
  }

  const eventLines = new Map<number, string>();
  for (const { tick, event } of events) {
    eventLines.set(tick, `${eventLines.get(tick) ?? tick} ${printEvent(event)}`);
  }

  const timed = [...eventLines, ...checks.map((tick) => [tick, `check ${tick}`] as const)];
  for (const [, line] of timed.sort(([first], [second]) => first - second)) lines.push(line);
  return lines.map((line) => `${line}\n`).join("");
}

/** A replay's text, once the map that it may start in has another name. */
export function replayAfterRename(text: string, from: string, to: string): string {
  return text.replace(
    /^([ \t]*start[ \t]+)("(?:[^"\\\n]|\\.)*")/gim,
    (line, keyword: string, name: string) => (parseJson(name) === from ? keyword + JSON.stringify(to) : line),
  );
}

function isSavedText(text: string): boolean {
  try {
    readSaved(text);
    return true;
  } catch {
    return false;
  }
}

class ReplayReader {
  private readonly replay: Replay = { events: [], checks: [] };
  private readonly saved = new Map<string, string>();
  private readonly keyNames = new Set<string>();

  constructor(private readonly source: Source) {}

  readLine(first: Word, rest: Word[]): void {
    const keyword = first.text.toLowerCase();
    if (keyword === "seed") this.readSeed(first, rest);
    else if (keyword === "clock") this.readClock(first, rest);
    else if (keyword === "start") this.readStart(first, rest);
    else if (keyword === "saved") this.readSaved(first, rest);
    else if (keyword === "check") this.readChecks(first, rest);
    else this.readEvents(first, rest);
  }

  finish(): Replay {
    const { replay } = this;
    replay.events.sort((first, second) => first.tick - second.tick);
    replay.checks = [...new Set(replay.checks)].sort((first, second) => first - second);
    if (this.saved.size > 0) replay.saved = Object.fromEntries(this.saved);
    return replay;
  }

  private readSeed(keyword: Word, [seed, extra]: Word[]): void {
    if (this.replay.seed !== undefined) throw this.error(keyword, "the seed is given twice. Remove one");
    if (!seed || extra || !/^-?\d+$/.test(seed.text) || !Number.isSafeInteger(Number(seed.text))) {
      throw this.error(extra ?? seed ?? keyword, 'a seed is one whole number, as in "seed 7"');
    }
    this.replay.seed = Number(seed.text);
  }

  private readClock(keyword: Word, [time, extra]: Word[]): void {
    if (this.replay.startTime !== undefined)
      throw this.error(keyword, "the clock is given twice. Remove one");

    const startTime = time && !extra ? parseClock(time.text) : undefined;
    if (startTime === undefined) {
      const message = 'a clock is a date or a time in UTC, as in "clock 2026-03-14T09:30:00Z"';
      throw this.error(extra ?? time ?? keyword, message);
    }
    this.replay.startTime = startTime;
  }

  private readStart(keyword: Word, [name, column, row, extra]: Word[]): void {
    if (this.replay.start) throw this.error(keyword, "the start is given twice. Remove one");

    const map = name && parseJson(name.text);
    const wrong =
      typeof map === "string" ? [column, row].find((word) => word && !/^\d{1,9}$/.test(word.text)) : name;
    if (typeof map !== "string" || !row || wrong || extra) {
      const message = 'a start is a map\'s name in quotes, a column and a row, as in: start "cave" 12 5';
      throw this.error(wrong ?? extra ?? keyword, message);
    }
    this.replay.start = { map: map.normalize(), column: Number(column.text), row: Number(row.text) };
  }

  private readSaved(keyword: Word, [key, ...value]: Word[]): void {
    const name = key && parseJson(key.text);
    const last = value.at(-1);
    if (typeof name !== "string" || !last) {
      throw this.error(key ?? keyword, 'saved data is a key in quotes and a value, as in: saved "best" 120');
    }

    const json = this.source.text.slice(value[0].offset, last.offset + last.text.length);
    if (!isSavedText(json)) {
      throw this.error(value[0], `${quoted(json)} is not JSON. Text goes in double quotes`);
    }
    this.saved.set(name, json);
  }

  private readChecks(keyword: Word, ticks: Word[]): void {
    const advice = 'Name the tick whose frame is compared, as in "check 60"';
    if (ticks.length === 0) throw this.error(keyword, `this check has no tick. ${advice}`);
    for (const tick of ticks) this.replay.checks.push(this.readTick(tick, advice));
  }

  private readEvents(first: Word, words: Word[]): void {
    const tick = this.readTick(
      first,
      'A line starts with seed, clock, start, saved, check or a tick, as in "30 +right"',
    );
    for (const word of words) {
      const event = parseEvent(word.text, (cause) => this.error(word, cause));
      this.replay.events.push({ tick, event });
      if (event.type === "key") this.checkKeyName(event.code, word);
    }
  }

  /** It is no error, since released replays may hold such a name. */
  private checkKeyName(code: string, { offset }: Word): void {
    const fault = !this.keyNames.has(code) && keyNameFault(code);
    this.keyNames.add(code);
    if (fault) this.source.warn(offset, fault);
  }

  private readTick(word: Word, advice: string): number {
    if (/^\d{1,15}$/.test(word.text)) return Number(word.text);
    throw this.error(word, `${quoted(word.text)} is not a tick, which is a whole number from 0. ${advice}`);
  }

  private error({ offset }: Word, message: string): Error {
    return this.source.error(offset, message);
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
