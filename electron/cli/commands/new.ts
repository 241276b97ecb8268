import path from "node:path";
import { type Command, Option } from "commander";
import { createProject, readCatalog } from "../../host/examples";
import { explainFileError } from "../../host/files/disk-files";
import { examples, somePath } from "../options";
import { print } from "../terminal";

const EXAMPLES = examples(
  "tortuga new my-game",
  'tortuga new jam --template platformer --title "Cave Turtle"',
);

export function define(command: Command): void {
  const templates = readCatalog().filter(({ template }) => template);
  const list = templates.map(({ id, description }) => `  ${id.padEnd(12)}${description}`).join("\n");

  command
    .description("make a project")
    .argument("<dir>", "a new or empty folder", somePath)
    .addOption(
      new Option("--template <name>", "what to start from")
        .choices(templates.map(({ id }) => id))
        .default("blank"),
    )
    .option("--title <text>", "the game's title (default: the folder's name)")
    .addHelpText("after", `\nTemplates:\n${list}\n${EXAMPLES}`)
    .action(makeProject);
}

async function makeProject(dir: string, options: { template: string; title?: string }): Promise<void> {
  try {
    await createProject(dir, options.template, options.title || path.basename(path.resolve(dir)));
  } catch (error) {
    throw explainFileError(error, dir, "written");
  }
  await print(`Made a project in ${dir}. To open it, run tortuga with that folder.`);
}
