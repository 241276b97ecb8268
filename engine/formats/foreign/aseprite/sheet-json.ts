// The JSON that Aseprite writes beside a sprite sheet.
import * as z from "zod";
// As `z.core`, it would bring all of zod's languages into the command, and slow its start.
import { toDotPath } from "zod/v4/core";
import { Source } from "../../../problems/source";
import { decodeText } from "../../files/text";
import type { ForeignFile } from "../foreign-format";
import { refusal } from "../refusals";
import { DIRECTIONS } from "./timeline";

const count = z.int().nonnegative();
const point = z.object({ x: z.int(), y: z.int() });
const size = z.object({ w: count, h: count });
const area = point.extend(size.shape).transform(({ x, y, w, h }) => ({ x, y, width: w, height: h }));

const frame = z.object({
  frame: area,
  rotated: z.boolean().default(false),
  spriteSourceSize: point.default({ x: 0, y: 0 }),
  sourceSize: size.optional(),
  duration: z.number().nonnegative().default(0),
});

const tag = z.object({
  name: z.string(),
  from: count,
  to: count,
  direction: z.enum(DIRECTIONS).default("forward"),
  // Aseprite writes this number in quotes.
  repeat: z.coerce.number().pipe(count).default(0),
});

const sliceKey = z.object({ frame: count, bounds: area, center: area.optional(), pivot: point.optional() });

const meta = z.object({
  image: z.string().optional(),
  size: size.optional(),
  frameTags: z.array(tag).default([]),
  slices: z.array(z.object({ name: z.string(), keys: z.array(sliceKey) })).default([]),
});

const sheet = z.object({
  frames: z.preprocess(
    (frames) => (frames instanceof Object ? Object.values(frames) : frames),
    z.array(frame).min(1, "there are no frames"),
  ),
  meta: meta.prefault({}),
});

export type SheetJson = z.infer<typeof sheet>;
export type SheetFrame = z.infer<typeof frame>;

function parseJson(file: ForeignFile): unknown {
  const { text, warnings } = decodeText(file.bytes, file.path);
  for (const { message } of warnings) file.warn(message);

  try {
    JSON.parse(text);
  } catch (error) {
    const [cause, position] = (error as Error).message.split(/ (?:in JSON )?at position /);
    const message = `the sheet's JSON is damaged or cut short (${cause.replace(/\s+/g, " ")}). Export it again`;
    throw position
      ? new Source(text, file.path).error(Number.parseInt(position, 10), message)
      : refusal(file, message);
  }

  // A Hash's frames play in the order written, but JavaScript would sort those whose names are numbers.
  return JSON.parse(text.replace(/([{,]\s*")(?=\d+"\s*:)/g, "$1#"));
}

/** Reads the Array form and the Hash form alike. Throws a ProblemError. */
export function readSheetJson(file: ForeignFile): SheetJson {
  const { data, error } = sheet.safeParse(parseJson(file));
  if (data) return data;

  const [{ path, message }] = error.issues;
  const place = toDotPath(path) || "the top";
  throw refusal(file, `the sheet is not as Aseprite writes it at ${place} (${message}). Export it again`);
}
