// The JSON that Aseprite writes beside a sprite sheet.
import * as z from "zod";
import type { ForeignFile } from "../foreign-format";
import { checkJson, readJson } from "../json-file";
import { DIRECTIONS } from "./timeline";

const WORDING = { noun: "sheet", program: "Aseprite", mend: "Export it again" };

const count = z.int().nonnegative();
const point = z.object({ x: z.int(), y: z.int() });
const size = z.object({ w: count, h: count });
const area = point.extend(size.shape).transform(({ x, y, w, h }) => ({ x, y, width: w, height: h }));

const frame = z.object({
  filename: z.string().default("").catch(""),
  frame: area,
  rotated: z.boolean().default(false),
  spriteSourceSize: point.extend(size.partial().shape).default({ x: 0, y: 0 }),
  sourceSize: size.optional(),
  duration: z.number().nonnegative().default(0),
});

const tag = z.object({
  name: z.string(),
  data: z.unknown().optional(),
  from: count,
  to: count,
  direction: z.enum(DIRECTIONS).default("forward"),
  // Aseprite writes this number in quotes.
  repeat: z.coerce.number().pipe(count).default(0),
});

const sliceKey = z.object({ frame: count, bounds: area, center: area.optional(), pivot: point.optional() });

const meta = z.object({
  app: z.string().default("").catch(""),
  scale: z.coerce.number().default(1).catch(1),
  layers: z
    .array(z.object({ name: z.string(), data: z.unknown().optional() }))
    .default([])
    .catch([]),
  image: z.string().optional(),
  size: size.optional(),
  frameTags: z.array(tag).default([]),
  slices: z
    .array(z.object({ name: z.string(), data: z.unknown().optional(), keys: z.array(sliceKey).default([]) }))
    .default([]),
});

const sheet = z.object({
  frames: z.preprocess(
    (frames) =>
      frames instanceof Object && !Array.isArray(frames)
        ? Object.entries(frames).map(([filename, frame]) => ({ filename, ...frame }))
        : frames,
    z.array(frame).min(1, "there are no frames"),
  ),
  meta: meta.prefault({}),
});

export type SheetJson = z.infer<typeof sheet>;
export type SheetFrame = z.infer<typeof frame>;

/** Reads the Array form and the Hash form alike. Throws a ProblemError. */
export function readSheetJson(file: ForeignFile): SheetJson {
  const { text } = readJson(file, WORDING);
  // A Hash's frames play in the order written, but JavaScript would sort those whose names are numbers.
  const value: unknown = JSON.parse(text.replace(/([{,]\s*")(?=\d+"\s*:)/g, "$1#"));
  return checkJson(file, value, sheet, WORDING);
}
