import path from "node:path";
import { type Command, Option } from "commander";
import { fileSize } from "../../../engine/problems/wording";
import { PROCESSORS, type Processor } from "../../host/export/desktop/systems";
import { exportGame, TARGETS, type TargetName } from "../../host/export/export-game";
import { findProject } from "../../host/files/find-project";
import { examples, PROJECT_ARGUMENT, somePath } from "../options";
import { print, printProblems } from "../terminal";

interface ExportOptions {
  target: TargetName;
  out: string;
  arch?: Processor;
  electronDist?: string;
}

const SHARES_SHOWN = 5;

const HELP = `
Targets:
${Object.entries(TARGETS)
  .map(([name, { description }]) => `  ${name.padEnd(8)}${description}`)
  .join("\n")}
${examples("tortuga export my-game --target html --out my-game.html", "tortuga export my-game --target win --out my-game-windows")}`;

export function define(command: Command): void {
  command
    .description("make a standalone game")
    .argument("<dir>", PROJECT_ARGUMENT)
    .addOption(new Option("--target <name>", "what to make").choices(Object.keys(TARGETS)).default("html"))
    .requiredOption("--out <path>", "where to write it", somePath)
    .addOption(
      new Option(
        "--arch <name>",
        "for a desktop target, its processor (default: what most players have)",
      ).choices(PROCESSORS),
    )
    .option(
      "--electron-dist <dir>",
      "for a desktop target, Electron's runtime, in place of downloading it",
      somePath,
    )
    .addHelpText("after", HELP)
    .action(exportProject);
}

async function exportProject(
  dir: string,
  { target, out, arch, electronDist }: ExportOptions,
  command: Command,
): Promise<void> {
  const isWeb = target === "html" || target === "zip" || target === "pwa";
  if (electronDist && isWeb) command.error("tortuga: --electron-dist is for the targets linux, win and mac");
  if (arch && isWeb) command.error("tortuga: --arch is for the targets linux, win and mac");

  const { size, shares, warnings } = await exportGame({
    ...findProject(dir),
    target,
    out: path.resolve(out),
    arch,
    electronDist: electronDist && path.resolve(electronDist),
    onStep: !isWeb && process.stderr.isTTY ? (step) => process.stderr.write(`${step}…\n`) : undefined,
  });
  await printProblems(warnings);
  await print(`Wrote ${out} (${fileSize(size)}).`);

  const largest = shares.slice(0, SHARES_SHOWN).map(({ name, bytes }) => `${name} (${fileSize(bytes)})`);
  await print(`The largest parts of its page: ${largest.join(", ")}.`);
}
