import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { build } from "esbuild";
import fc from "fast-check";
import { expect, test } from "vitest";
import { contentsOf } from "../../../tests/support/host";
import { makeFolder } from "../../../tests/support/project";
import { Project } from "../project/project";
import { DataFolder } from "../records/data-folder";

const KILLS = 200;
const LANES = 2;
const TIMED_ROUNDS = 10;

const textOf = (generation: number) => `${generation}\n`.repeat(5000);

/** Saves one file and then changes several, for ever. It prints the number of each finished round. */
const WRITER = `
  import { readFileSync, writeSync } from "node:fs";
  import { Project } from "../project/project";
  import { revisionOf } from "../files/reading";

  const textOf = ${textOf};
  const current = (name) => parseInt(readFileSync(process.argv[2] + "/" + name, "utf8"));
  const write = (path, to, from) =>
    ({ type: "write", path, base64: btoa(textOf(to)), expect: from === undefined ? null : revisionOf(textOf(from)) });

  async function main() {
    const project = new Project(process.argv[2]);
    for (let [single, n] = [current("single"), current("wad")]; ; single++, n++) {
      writeSync(1, n + "\\n");
      await project.change([write("single", single + 1, single)]);
      await project.change([
        write("wad", n + 1, n),
        write("art-" + n + "/sprite", n + 1, n),
        { type: "move", path: "art-" + n, to: "art-" + (n + 1) },
        { type: "remove", path: "note" },
        write("note", n + 1),
      ]);
    }
  }
  main();
`;

function filesAt(generation: number) {
  const text = textOf(generation);
  return { wad: text, [`art-${generation}/sprite`]: text, note: text };
}

async function bundleWriter() {
  const outfile = path.join(makeFolder(), "writer.cjs");
  await build({
    stdin: { contents: WRITER, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    platform: "node",
    external: ["../bundler/*", "../check/*"],
    outfile,
  });
  return outfile;
}

/** Kills the writer once `wait` ends, and gives the last generation that it had reported. */
async function killAfter(writer: string, root: string, wait) {
  const child = spawn(process.execPath, [writer, root], { stdio: ["ignore", "pipe", "inherit"], env: {} });
  const closed = once(child, "close");
  let printed = "";
  child.stdout.on("data", (chunk) => {
    printed += chunk;
  });

  await Promise.race([once(child.stdout, "data"), closed]);
  await Promise.race([wait(child), closed]);
  child.kill("SIGKILL");

  expect(await closed).toEqual([null, "SIGKILL"]);
  return Number(printed.trim().split("\n").at(-1));
}

const newProject = () => makeFolder({ single: textOf(0), ...filesAt(0) });

/** So that the kills spread over a whole round, however fast the disk is. One round alone may be heard of late. */
async function timeOneRound(writer: string) {
  let milliseconds = 0;
  await killAfter(writer, newProject(), async (child) => {
    const start = performance.now();
    for (let round = 0; round < TIMED_ROUNDS; round++) await once(child.stdout, "data");
    milliseconds = (performance.now() - start) / TIMED_ROUNDS;
  });
  return milliseconds;
}

function isWhole(contents, generation: number) {
  const { single: _, ...rest } = contents;
  return isDeepStrictEqual(rest, { ...filesAt(generation), [`art-${generation}/`]: "" });
}

test(`${KILLS} kills at random moments leave each change whole or undone`, { timeout: 900_000 }, async () => {
  const writer = await bundleWriter();
  const round = await timeOneRound(writer);
  const percents = fc.sample(fc.noBias(fc.integer({ min: 0, max: 130 })), { seed: 4, numRuns: KILLS });
  let caughtMidway = 0;

  async function lane() {
    const root = newProject();

    while (percents.length > 0) {
      const delay = (round * percents.pop()) / 100;
      const reported = await killAfter(writer, root, () => sleep(delay));
      const killed = contentsOf(root);
      expect(killed.single).toBe(textOf(Number.parseInt(killed.single, 10)));
      expect([textOf(reported), textOf(reported + 1)]).toContain(killed.wad);
      if (!isWhole(killed, reported) && !isWhole(killed, reported + 1)) caughtMidway++;

      await new Project(root).repair();
      const repaired = contentsOf(root);
      expect(isWhole(repaired, reported) || isWhole(repaired, reported + 1)).toBe(true);
      expect(repaired.single).toBe(textOf(Number.parseInt(repaired.single, 10)));
      expect(new DataFolder(root).list("changes")).toEqual([]);
    }
  }

  await Promise.all(Array.from({ length: LANES }, lane));
  expect(caughtMidway).toBeGreaterThan(0);
});
