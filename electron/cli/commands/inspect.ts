import type { Command } from "commander";
import { inspectFile } from "../../../engine/formats/project/inspect";
import { collectProblems } from "../../../engine/problems/problem";
import { findWadFor } from "../../host/converting/wad-assets";
import { existingPath, looseSource } from "../../host/files/disk-files";
import { examples } from "../options";
import { print, printProblems } from "../terminal";

const HELP = `
The result is the same however the file is encoded or laid out, so it suits diffs.
${examples("tortuga inspect my-game/game.wad", "tortuga inspect assets/player.spr")}`;

export function define(command: Command): void {
  command
    .description("print what an asset, a wad or a replay holds, as JSON")
    .argument("<file>", "the file to read")
    .addHelpText("after", HELP)
    .action(inspect);
}

async function inspect(file: string): Promise<void> {
  const source = looseSource(file);
  const real = existingPath(file);
  const listed = collectProblems([], () => findWadFor(real)?.assetAt(real));

  const { summary, warnings } = inspectFile(source, listed?.kind);
  await printProblems(warnings);
  await print(JSON.stringify(summary, null, 2));
}
