import { statSync } from "node:fs";

/** Some file systems note times this coarsely. */
const COARSEST_MILLISECONDS = 2000;

/**
 * A text that is different whenever the file or folder is. One that changed a moment ago has none, since it may
 * change again with no difference to its times.
 */
export function stampOf(file: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return Math.abs(Date.now() - Math.max(mtimeMs, ctimeMs)) > COARSEST_MILLISECONDS
      ? `${ino} ${size} ${mtimeMs} ${ctimeMs}`
      : undefined;
  } catch {
    return undefined;
  }
}
