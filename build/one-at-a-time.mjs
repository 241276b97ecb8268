// Two commands in one checkout, such as two runs of the tests, must not install or build over each other.
// This is plain JavaScript with no dependencies, because installing them needs it.
import { mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const LOCKS = fileURLToPath(new URL("../node_modules/.cache/tortuga-locks", import.meta.url));

/** The id of a process that was killed may since have gone to another. */
const LAPSE_MILLISECONDS = 15 * 60 * 1000;
const LONGEST_PAUSE_MILLISECONDS = 200;

/**
 * @param {string} claim A file that is named by the id of the process that made it.
 * @returns {boolean}
 */
function isLive(claim) {
  try {
    process.kill(Number(path.basename(claim)), 0);
    return Date.now() - statSync(claim).mtimeMs < LAPSE_MILLISECONDS;
  } catch {
    return false;
  }
}

/**
 * Does the work once no other process is doing the same job.
 * @param {string} job
 * @param {() => void | Promise<void>} work
 * @param {string} locks The folder in which the processes meet.
 * @returns {Promise<void>}
 */
export async function oneAtATime(job, work, locks = LOCKS) {
  const folder = path.join(locks, job);
  const mine = path.join(folder, String(process.pid));
  mkdirSync(folder, { recursive: true });

  // Each claims first and looks second, so of two that arrive together at least one steps back.
  for (let attempt = 0; ; attempt++) {
    writeFileSync(mine, "");
    const rival = readdirSync(folder)
      .map((name) => path.join(folder, name))
      .find((claim) => claim !== mine && isLive(claim));
    if (!rival) break;

    rmSync(mine, { force: true });
    if (attempt === 0) console.error(`Waiting for the ${job} in process ${path.basename(rival)}…`);
    await sleep(Math.random() * LONGEST_PAUSE_MILLISECONDS);
  }

  try {
    await work();
  } finally {
    rmSync(mine, { force: true });
  }
}
