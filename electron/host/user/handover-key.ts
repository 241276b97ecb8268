import { randomBytes } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { readPlainFile } from "../records/record-file";

const KEY_BYTES = 32;
const OWNER_ONLY = 0o600;

/**
 * The key, as base64, with which a page seals the edits that it holds in the browser. It outlasts a launch,
 * and admits to no call. Null where it cannot be kept.
 */
export function handoverKey(settingsFolder: string): string | null {
  const file = path.join(settingsFolder, "handover.key");
  try {
    if (readPlainFile(file)?.length !== KEY_BYTES) {
      mkdirSync(settingsFolder, { recursive: true });
      rmSync(file, { force: true });
      writeFileSync(file, randomBytes(KEY_BYTES), { flag: "wx", mode: OWNER_ONLY });
    }
    return readPlainFile(file)?.toString("base64") ?? null;
  } catch {
    return null;
  }
}
