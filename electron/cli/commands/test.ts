import type { Command } from "commander";
import { REPLAY_EXTENSION } from "../../../engine/formats/replay/replay-checks";
import type { ProblemError } from "../../../engine/problems/problem";
import { counted, visible } from "../../../engine/problems/wording";
import { buildProject } from "../../host/bundler/build-project";
import { fileProblem } from "../../host/files/disk-files";
import { findProject } from "../../host/files/find-project";
import { listFiles } from "../../host/files/listing";
import { decodeSounds } from "../../host/headless/sounds";
import { type ReplayOutcome, ReplayTest } from "../../host/replays/replay-test";
import { examples, PROJECT_ARGUMENT } from "../options";
import { abort, exit, print, printProblems } from "../terminal";

const HELP = `
Every .replay file in the project is played, and the frames that its check
lines name, and the sound up to each, are compared with the .frames folder beside
it. It executes the cart with your rights, so test only projects that you trust.
${examples("tortuga test my-game", "tortuga test my-game --update")}`;

export function define(command: Command): void {
  command
    .description("play a project's replays against their saved frames and sound")
    .argument("<dir>", PROJECT_ARGUMENT)
    .option("--update", "save what is played as the right frames and sound")
    .addHelpText("after", HELP)
    .action(test);
}

function failure(file: string): string {
  return `FAIL  ${visible(file)}`;
}

function summary(file: string, { checks, updated, problems }: ReplayOutcome): string {
  if (problems.length > 0) return failure(file);
  return `ok    ${visible(file)}: ${counted(checks, "check")}${updated > 0 ? `, ${counted(updated, "file")} updated` : ""}`;
}

async function test(dir: string, { update = false }: { update?: boolean }): Promise<void> {
  const project = await buildProject(findProject(dir));
  await printProblems(project.warnings);

  const replays = listFiles(project.root)
    .filter(({ path, type }) => type === "file" && path.toLowerCase().endsWith(REPLAY_EXTENSION))
    .map(({ path }) => path)
    .sort();
  if (replays.length === 0) {
    throw fileProblem(
      dir,
      "there are no replays to test. Save one in the studio, with Game › Save the run as a test",
    );
  }

  const sounds = await decodeSounds(project);
  let failed = 0;
  for (const file of replays) {
    const onAbort = ({ problems }: ProblemError): never =>
      abort([{ stream: "stdout", text: `${failure(file)}\n` }], problems);
    const outcome = await new ReplayTest(project, sounds, file, update, onAbort).run();
    await print(summary(file, outcome));
    await printProblems(outcome.problems);
    if (outcome.problems.length > 0) failed++;
  }

  await print(`${replays.length - failed} passed, ${failed} failed`);
  await exit(failed > 0 ? 1 : 0);
}
