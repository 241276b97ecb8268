import type { Command } from "commander";
import { findProject } from "../../host/files/find-project";
import { examples, PROJECT_ARGUMENT } from "../options";
import { openWindow, type WindowOptions, withWindowOptions } from "../window";

const EXAMPLES = examples(
  "tortuga                            open the studio",
  "tortuga new my-game                make a project",
  "tortuga my-game                    open it",
  "tortuga help run                   see what a command can do",
);

/** `tortuga` with no subcommand. */
export function defineStudio(program: Command): void {
  withWindowOptions(program)
    .description("Tortuga Studio: a fantasy console with its editors. With no command, it opens the studio.")
    .usage("[dir] [options]\n       tortuga <command> [arguments]")
    .argument("[dir]", PROJECT_ARGUMENT)
    .addHelpText("after", EXAMPLES)
    .action(openProject);
}

async function openProject(dir: string | undefined, options: WindowOptions): Promise<void> {
  const place = dir === undefined ? undefined : findProject(dir);
  if (place) await (await import("../../host/check/editor-support")).refreshEditorSupport(place.root);
  await openWindow({ project: place?.root, wad: place?.wad }, options);
}
