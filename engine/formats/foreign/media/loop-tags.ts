// The loop that an Ogg file's comments name, as RPG Maker and many sound editors write it.
import type { ForeignFile } from "../foreign-format";
import { textAt, viewOf } from "./recording";

const MARK_BYTES = "\x03vorbis".length;
/** A comment may be a whole picture, and only its start is read. */
const LONGEST_TAG = 64;

/** By name, in capitals. */
function loopTagsIn(comments: Uint8Array): Map<string, string> {
  const [view, tags] = [viewOf(comments), new Map<string, string>()];
  if (comments.length < MARK_BYTES + 4) return tags;

  // The encoder's name and the number of comments come first.
  let at = MARK_BYTES + 4 + view.getUint32(MARK_BYTES, true) + 4;
  while (at + 4 <= comments.length) {
    const length = view.getUint32(at, true);
    const tag = textAt(comments, at + 4, Math.min(length, LONGEST_TAG)).match(
      /^LOOP_?(START|LENGTH|END)=(.*)/i,
    );
    if (tag) tags.set(`LOOP${tag[1].toUpperCase()}`, tag[2].trim());
    at += 4 + length;
  }
  return tags;
}

/** In frames. Tags that make no loop are passed over, with a warning. */
export function taggedLoop(
  file: ForeignFile,
  comments: Uint8Array,
  frames: number,
): [number, number] | undefined {
  const tags = loopTagsIn(comments);
  if (tags.size === 0) return undefined;

  const numberOf = (name: string): number => Number(tags.get(name) ?? 0);
  const [start, length] = [numberOf("LOOPSTART"), numberOf("LOOPLENGTH")];
  const end = Math.min(length > 0 ? start + length : numberOf("LOOPEND") || frames, frames);
  if (start < end && [...tags.values()].every((value) => /^\d+$/.test(value))) return [start, end];

  const written = Array.from(tags, ([name, value]) => `${name}=${value}`).join(", ");
  file.warn(
    `its loop tags (${written}) are not a stretch of its ${frames} samples, so all of it loops. Give them in whole samples`,
  );
  return undefined;
}
