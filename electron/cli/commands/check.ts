import type { Command } from "commander";
import { counted } from "../../../engine/problems/wording";
import { isError } from "../../host/bundler/build-project";
import { checkProject } from "../../host/check/check-project";
import { refreshEditorSupport } from "../../host/check/editor-support";
import { findProject } from "../../host/files/find-project";
import { examples, PROJECT_ARGUMENT } from "../options";
import { print, printProblems } from "../terminal";

const HELP = `
The cart is not run. Errors end the command with exit code 1; warnings do not.
${examples("tortuga check my-game", "tortuga check .")}`;

export function define(command: Command): void {
  command
    .description("report every problem in a project's wad, assets and code, types included")
    .argument("<dir>", PROJECT_ARGUMENT)
    .addHelpText("after", HELP)
    .action(check);
}

async function check(dir: string): Promise<void> {
  const place = findProject(dir);
  const [problems] = await Promise.all([checkProject(place), refreshEditorSupport(place.root)]);
  await printProblems(problems);

  const errors = problems.filter(isError).length;
  const tally = `${counted(errors, "error")} and ${counted(problems.length - errors, "warning")}.`;
  await print(problems.length === 0 ? "No problems." : tally);
  if (errors > 0) process.exitCode = 1;
}
