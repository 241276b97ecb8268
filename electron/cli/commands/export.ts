import path from "node:path";
import { type Command, Option } from "commander";
import { exportGame, TARGETS, type TargetName } from "../../host/export/export-game";
import { findProject } from "../../host/headless/find-project";
import { examples, PROJECT_ARGUMENT, somePath } from "../options";
import { print, printProblems } from "../terminal";

const HELP = `
Targets:
${Object.entries(TARGETS)
  .map(([name, { description }]) => `  ${name.padEnd(8)}${description}`)
  .join("\n")}
${examples("tortuga export my-game --target html --out my-game.html")}`;

export function define(command: Command): void {
  command
    .description("make a standalone game")
    .argument("<dir>", PROJECT_ARGUMENT)
    .addOption(new Option("--target <name>", "what to make").choices(Object.keys(TARGETS)).default("html"))
    .requiredOption("--out <path>", "where to write it", somePath)
    .addHelpText("after", HELP)
    .action(exportProject);
}

async function exportProject(
  dir: string,
  { target, out }: { target: TargetName; out: string },
): Promise<void> {
  const { size, warnings } = await exportGame({ ...findProject(dir), target, out: path.resolve(out) });
  await printProblems(warnings);
  await print(`Wrote ${out} (${(size / 1024).toFixed(1)} KiB).`);
}
