// How hosts that share a project tell each other what they hold. A claim is an empty file whose name
// says whose it is, so it appears whole, and one left by a dead host can be removed without a race.
import { createHash, randomBytes } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { lutimes } from "node:fs/promises";
import os from "node:os";
import path from "node:path";
import { errorCode } from "../failures";
import { entryAt } from "../paths";
import type { DataFolder } from "./data-folder";

const RENEW_MILLISECONDS = 2000;

/** A process id alone proves little: it may have been reused, or belong to another machine. */
export const LAPSE_MILLISECONDS = 15_000;

const MACHINE = createHash("sha256").update(os.hostname()).digest("hex").slice(0, 8);
const CLAIM_NAME = /^(?<subject>[\w-]+)\.(?<machine>\w+)\.(?<pid>[1-9]\d{0,8})\.\w+$/;

export interface Claim {
  file: string;
  release(): void;
}

/** A killed process keeps its id until its parent collects it. Only Linux shows that. */
function isZombie(pid: number): boolean {
  try {
    return /\) Z [^)]*$/.test(readFileSync(`/proc/${pid}/stat`, "utf8"));
  } catch {
    return false;
  }
}

export function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    return !isZombie(pid);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function remove(file: string): void {
  try {
    rmSync(file, { force: true });
  } catch {
    // A claim that is not renewed lapses by itself.
  }
}

/** Holds `subject` until it is released or this process ends. */
export function claim(data: DataFolder, subject: string): Claim {
  const name = [subject, MACHINE, process.pid, randomBytes(6).toString("hex")].join(".");
  const file = path.join(data.make("live"), name);
  const create = (): void => writeFileSync(file, "", { flag: "wx" });

  let held = true;
  // The file is gone if the claim lapsed while the machine slept, or if `git clean` took it.
  const renew = (): Promise<void> =>
    lutimes(file, new Date(), new Date())
      .catch(() => void (held && data.make("live") && create()))
      .catch(() => {});

  create();
  const timer = setInterval(renew, RENEW_MILLISECONDS).unref();
  return {
    file,
    release() {
      held = false;
      clearInterval(timer);
      remove(file);
    },
  };
}

/** The claims of living hosts, this one among them. Those of dead hosts are cleared away. */
export function liveClaims(data: DataFolder): { subject: string; file: string }[] {
  return data.list("live").flatMap((file) => {
    const { subject, machine, pid } = CLAIM_NAME.exec(path.basename(file))?.groups ?? {};
    const stats = entryAt(file);
    if (!subject || !stats) return [];

    const fresh = Math.abs(Date.now() - stats.mtimeMs) < LAPSE_MILLISECONDS;
    if (fresh && (machine !== MACHINE || isRunning(Number(pid)))) return [{ subject, file }];

    remove(file);
    return [];
  });
}
