// A version's id says all that pruning needs, so keeping the history in bounds reads no file.
import { randomBytes } from "node:crypto";
import { LIMITS } from "../../../engine/formats/files/limits";
import type { FileVersion } from "../contract";
import { revisionOf } from "../files/reading";

/** Saved versions have one such allowance and the others another, so autosave cannot push out a deletion. */
const HISTORY_BOUNDS = {
  bytes: 4 * LIMITS.textBytes,
  versions: 5000,
  versionsOfOneFile: 100,
} as const;

const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;
const VERSION_ID = /^(\d{1,15})-(saved|deleted|discarded)-(\d{1,12})-([\da-f]{12})-[\da-f]{8}$/;

export interface VersionLabel extends Omit<FileVersion, "path"> {
  pathHash: string;
}

let lastTime = 0;

export function hashOfPath(path: string): string {
  return revisionOf(path).slice(0, 12);
}

export function newVersionId(path: string, reason: FileVersion["reason"], size: number): string {
  // No two versions share a time, so their order is never in doubt.
  lastTime = Math.max(Date.now(), lastTime + 1);
  return [lastTime, reason, size, hashOfPath(path), randomBytes(4).toString("hex")].join("-");
}

export function parseVersionId(id: string): VersionLabel | undefined {
  const [, time, reason, size, pathHash] = VERSION_ID.exec(id) ?? [];
  if (!pathHash) return undefined;
  return { id, time: Number(time), reason: reason as FileVersion["reason"], size: Number(size), pathHash };
}

function beyondAllowance(newestFirst: VersionLabel[]): VersionLabel[] {
  const counts = new Map<string, number>();
  const surplus: VersionLabel[] = [];
  let bytes = 0;
  let versions = 0;

  for (const version of newestFirst) {
    const count = counts.get(version.pathHash) ?? 0;
    const fits = bytes + version.size <= HISTORY_BOUNDS.bytes && versions < HISTORY_BOUNDS.versions;
    if (!fits || count >= HISTORY_BOUNDS.versionsOfOneFile) {
      surplus.push(version);
      continue;
    }
    counts.set(version.pathHash, count + 1);
    bytes += version.size;
    versions++;
  }
  return surplus;
}

/** Versions dated in the future count as the oldest, or they would crowd out every real one. */
export function surplusVersions(versions: VersionLabel[]): VersionLabel[] {
  const tomorrow = Date.now() + DAY_MILLISECONDS;
  const timeOf = ({ time }: VersionLabel): number => (time > tomorrow ? 0 : time);
  const newestFirst = versions.toSorted((first, second) => timeOf(second) - timeOf(first));

  return [
    ...beyondAllowance(newestFirst.filter(({ reason }) => reason === "saved")),
    ...beyondAllowance(newestFirst.filter(({ reason }) => reason !== "saved")),
  ];
}
