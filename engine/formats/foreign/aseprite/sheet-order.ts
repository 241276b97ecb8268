// A sheet's tags count the sprite's frames, and some export options leave frames out or repeat them.
// Only the frames' names tell which, so this goes by those, and says so where they do not settle it.
import { counted, quoted } from "../../../problems/wording";
import type { ForeignFile } from "../foreign-format";
import type { SheetFrame, SheetJson } from "./sheet-json";
import type { Tag } from "./timeline";

export interface SheetOrder {
  frames: SheetFrame[];
  tags: Tag[];
}

const NUMBERED = /(?<!\d)(\d{1,5})(\.[a-z]+)?$/i;
const MOST_FRAMES = 65_535;

function numberOf({ filename }: SheetFrame): number {
  return Number(NUMBERED.exec(filename)?.[1]);
}

function stemOf({ filename }: SheetFrame): string {
  return filename.replace(NUMBERED, "");
}

/** With Split Tags, each tag has a run of frames that are named "title #tag 0". */
function splitByTags(file: ForeignFile, { frames, meta }: SheetJson): SheetOrder | undefined {
  const names = frames.map((frame) => / #(.*?) ?(\.[a-z]+)?$/.exec(stemOf(frame))?.[1]);
  const known = new Set<string | undefined>(meta.frameTags.map(({ name }) => name));
  const runs = names.filter((name, index) => name !== names[index - 1]);
  if (!names.every((name) => known.has(name)) || new Set(runs).size < runs.length) return undefined;
  if (new Set(frames.map(stemOf)).size > runs.length) return undefined;

  // A whole sprite may have its tags in its frames' names too, and then the tags are right as they are.
  const numbers = frames.map(numberOf);
  const isWhole = numbers.every((number, index) => number === numbers[0] + index);
  if (isWhole && meta.frameTags.every(({ to }) => to < frames.length)) return undefined;

  const tags = meta.frameTags.flatMap((tag) => {
    const [from, to] = [names.indexOf(tag.name), names.lastIndexOf(tag.name)];
    if (to - from !== tag.to - tag.from || from < 0) {
      const found = from < 0 ? "none" : to - from + 1;
      const length = counted(tag.to - tag.from + 1, "frame");
      file.warn(`the tag ${quoted(tag.name)} has ${length}, and the sheet has ${found} of them`);
    }
    return from < 0 ? [] : { ...tag, from, to };
  });
  if (meta.slices.some(({ keys }) => keys.some(({ frame }) => frame > 0)))
    file.warn("it is split by tags, so slices may move on the wrong frames. Export it without Split Tags");
  return { frames, tags };
}

/** The number in the name of the sprite's first frame, which may itself be left out. */
function firstNumber(numbers: readonly number[], tagged: number): number {
  const [first, last] = [numbers[0], numbers[numbers.length - 1]];
  if (first === 0 || tagged <= last - first + 1) return first;
  return tagged === last ? 1 : 0;
}

function emptied(like: SheetFrame): SheetFrame {
  const sourceSize = like.sourceSize ?? { w: like.frame.width, h: like.frame.height };
  return { ...like, sourceSize, frame: { x: 0, y: 0, width: 0, height: 0 } };
}

/** Puts back the frames that Ignore Empty left out. */
function withEmptyFrames(file: ForeignFile, { frames, meta }: SheetJson): SheetFrame[] {
  const numbers = frames.map(numberOf);
  const tagged = meta.frameTags.reduce((most, { to }) => Math.max(most, to + 1), 0);
  const first = firstNumber(numbers, tagged);
  const named = numbers[numbers.length - 1] - first + 1;
  if (named === frames.length) return frames;

  const byNumber = new Map(frames.map((frame, index) => [numbers[index] - first, frame]));
  let before = frames[0];
  const all = Array.from({ length: Math.min(Math.max(named, tagged), MOST_FRAMES) }, (_, index) => {
    before = byNumber.get(index) ?? emptied(before);
    return before;
  });
  file.warn(
    `it was exported without ${counted(all.length - frames.length, "empty frame")}, so each lasts as long as the frame before it. For their own durations, export it without Ignore Empty`,
  );
  return all;
}

export function orderOf(file: ForeignFile, sheet: SheetJson): SheetOrder {
  const { frames, meta } = sheet;
  const asWritten = { frames, tags: meta.frameTags };
  // Other packers write this JSON too, and number their frames as they please.
  if (!/aseprite|libresprite/i.test(meta.app)) return asWritten;

  const split = splitByTags(file, sheet);
  if (split) return split;

  const numbers = frames.map(numberOf);
  const rises = numbers.every((number, index) => number > (numbers[index - 1] ?? -1));
  const stems = new Set(frames.map(stemOf));
  if (rises && stems.size === 1) return { ...asWritten, frames: withEmptyFrames(file, sheet) };

  const isSplit = meta.layers.filter(({ name }) => [...stems].some((stem) => stem.includes(`(${name})`)));
  const followsTags = meta.frameTags.some(({ name }) => [...stems].some((stem) => stem.includes(name)));
  const startsAgain = !rises && !numbers.some(Number.isNaN);
  const namesLayers = stems.size > 1 && [...stems].every((stem) => /\(.*\)/.test(stem));
  if (isSplit.length > 1 || namesLayers || (startsAgain && !followsTags)) {
    file.warn(
      "it holds several layers, slices or sprites, and they are read as frames, one after another. Export one sprite, without splitting it",
    );
  }
  return asWritten;
}
