import type * as z from "zod";
// As `z.core`, it would bring all of zod's languages into the command, and slow its start.
import { toDotPath } from "zod/v4/core";
import { Source } from "../../problems/source";
import { decodeText } from "../files/text";
import type { ForeignFile } from "./foreign-format";
import { refusal } from "./refusals";

/** The words for one program's JSON in a message. */
export interface JsonWording {
  noun: string;
  program: string;
  mend: string;
}

/** The file's text, which is sure to parse, and its value. Throws a ProblemError. */
export function readJson(file: ForeignFile, { noun, mend }: JsonWording): { text: string; value: unknown } {
  const { text, warnings } = decodeText(file.bytes, file.path);
  for (const { message } of warnings) file.warn(message);

  try {
    return { text, value: JSON.parse(text) };
  } catch (error) {
    const [cause, position] = (error as Error).message.split(/ (?:in JSON )?at position /);
    const message = `the ${noun}'s JSON is damaged or cut short (${cause.replace(/\s+/g, " ")}). ${mend}`;
    throw position
      ? new Source(text, file.path).error(Number.parseInt(position, 10), message)
      : refusal(file, message);
  }
}

/** Throws a ProblemError that names the first place where the value is not of that shape. */
export function checkJson<Shape extends z.ZodType>(
  file: ForeignFile,
  value: unknown,
  shape: Shape,
  { noun, program, mend }: JsonWording,
): z.output<Shape> {
  const result = shape.safeParse(value);
  if (result.success) return result.data;

  const [{ path, message }] = result.error.issues;
  const place = toDotPath(path) || "the top";
  throw refusal(file, `the ${noun} is not as ${program} writes it at ${place} (${message}). ${mend}`);
}
