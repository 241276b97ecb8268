// The studio's own data is versioned JSON, and is read as if a stranger had written it.
import { readFileSync } from "node:fs";
import type { ZodType } from "zod";
import { entryAt } from "../paths";
import { replaceFile } from "../write-file";

/** A change to any record's shape raises this, and adds a migration to `parseRecord`. */
const RECORD_FORMAT = 1;

/** Room for the largest text file with its line breaks and quotes escaped. */
const MOST_BYTES = 128 * 1024 * 1024;

export function printRecord(record: object): string {
  return `${JSON.stringify({ format: RECORD_FORMAT, ...record })}\n`;
}

/** Undefined for a record that is damaged or from a later release. */
export function parseRecord<Value>(text: string, shape: ZodType<Value>): Value | undefined {
  try {
    const record = JSON.parse(text);
    return record.format === RECORD_FORMAT ? shape.safeParse(record).data : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for anything but a plain, readable file of a sane size. Links are not followed. */
export function readPlainFile(file: string): Buffer | undefined {
  try {
    const stats = entryAt(file);
    return stats?.isFile() && stats.size <= MOST_BYTES ? readFileSync(file) : undefined;
  } catch {
    return undefined;
  }
}

export function readRecord<Value>(file: string, shape: ZodType<Value>): Value | undefined {
  return parseRecord(readPlainFile(file)?.toString() ?? "", shape);
}

export function writeRecord(file: string, record: object): Promise<void> {
  return replaceFile(file, printRecord(record));
}
