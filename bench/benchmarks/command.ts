import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import type { Result, TimedBenchmark } from "../benchmark";
import { medianTime } from "../measure";
import { COMMAND, clock, manySprites, withProject } from "../studio";

const ONE_LINE = `import { defineCart } from "tortuga";
export default defineCart(({ screen }) => ({ render: () => screen.print("Hello", 10, 10) }));`;

function timeOfNode(...parameters: string[]): Promise<number> {
  return medianTime(
    async () => {
      const start = clock();
      execFileSync(process.execPath, parameters);
      return clock() - start;
    },
    9,
    1,
  );
}

const oneTick = (project: string): Promise<number> => timeOfNode(COMMAND, "run", project, "--frames", "1");

function peakMemory(project: string): number {
  const reporter =
    "data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))";
  return (
    Number(execFileSync(process.execPath, ["--import", reporter, COMMAND, "run", project, "--frames", "1"])) /
    1000
  );
}

async function exportSize(project: string): Promise<Result[]> {
  const out = path.join(project, "game.html");
  execFileSync(process.execPath, [COMMAND, "export", project, "--out", out]);
  const row = {
    work: "the export of a one-line cart, gzipped",
    ours: gzipSync(readFileSync(out), { level: 9 }).length / 1024,
    unit: "KiB",
  };
  return [
    { ...row, against: "the limit", theirs: 36, goal: 1 },
    { ...row, against: "the aim, js13k's limit", theirs: 13, goal: 1 },
  ];
}

async function tenfoldProject(): Promise<Result[]> {
  const costs = (count: number): Promise<number[]> =>
    withProject("blank", manySprites(count), async (project) => [
      await oneTick(project),
      peakMemory(project),
    ]);
  const [usual, large] = [await costs(200), await costs(2000)];

  const row = { against: "200 assets", goal: 0.1 };
  return [
    { ...row, work: "loading a project of 2,000 assets", ours: large[0], theirs: usual[0] },
    { ...row, work: "its peak memory", ours: large[1], theirs: usual[1], unit: "MB" },
  ];
}

async function starting(example: string, game: string): Promise<Result> {
  const [ours, bare] = [await oneTick(`examples/${example}`), await timeOfNode("-e", "0")];
  return {
    work: `\`tortuga run --frames 1\`, ${game}`,
    ours,
    against: "`node -e 0` and 300 ms",
    theirs: bare + 300,
    goal: 1,
  };
}

export const results: TimedBenchmark = async () => [
  await starting("blank", "a blank project"),
  await starting("platformer", "the platformer"),
  ...(await tenfoldProject()),
  ...(await withProject("blank", { "main.ts": ONE_LINE, "game.wad": "" }, exportSize)),
];
