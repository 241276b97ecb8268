import { ProblemError } from "../../problems/problem";

const MEBI = 1024 * 1024;

/** What a file may ask for. Each is checked before the memory is taken; docs/formats.md lists them. */
export const LIMITS = {
  screenSide: 4096,
  scale: 64,
  imageSide: 8192,
  /** For tiles too. */
  spriteSide: 512,
  mapSide: 4096,
  mapSymbols: 65_535,
  /** Pixels or cells over all of one asset's frames and layers, which a short file can make many of. */
  assetCells: 64 * MEBI,
  colors: 256,
  textBytes: 32 * MEBI,
  fileBytes: 256 * MEBI,
  yamlDepth: 64,
  yamlTokens: 2_000_000,
  yamlAliases: 1000,
  tableCells: 2_000_000,
} as const;

/** Refuses a file of `size` bytes that is over the limit, so a caller can ask before reading it. */
export function checkFileSize(size: number, file: string, limit: number = LIMITS.fileBytes): void {
  if (size <= limit) return;

  const message = `the file is too large: ${Math.ceil(size / MEBI)} MB, and the limit is ${limit / MEBI} MB. Split it into smaller files`;
  throw new ProblemError({ severity: "error", file, message });
}
