import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";

/** One part of the build. Paths are relative to the repository's root. */
export interface Step {
  name: string;
  /** Files and folders whose change makes the step run again. */
  inputs: string[];
  /** A file that the step writes; without it the step runs whatever its inputs say. */
  output: string;
  run(): Promise<void>;
}

const STAMPS = "node_modules/.cache/tortuga-build";

function filesUnder(input: string): string[] {
  if (!statSync(input).isDirectory()) return [input];
  return readdirSync(input).flatMap((name) => filesUnder(path.join(input, name)));
}

function fingerprint(step: Step): string {
  const hash = createHash("sha256");
  for (const file of [...step.inputs, "build", "package-lock.json"].flatMap(filesUnder)) {
    if (!file.endsWith(".test.ts")) hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** Runs the step unless its output was made from the same inputs. */
export async function runIfStale(step: Step): Promise<void> {
  const stamp = path.join(STAMPS, step.name);
  const current = fingerprint(step);
  if (existsSync(step.output) && existsSync(stamp) && readFileSync(stamp, "utf8") === current) return;

  console.error(`Building ${step.name}…`);
  await step.run();
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(stamp, current);
}
