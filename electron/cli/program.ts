import { existsSync } from "node:fs";
import { Command } from "commander";
import { nearestName, quoted } from "../../engine/problems/wording";
import { VERSION } from "../host/installation";
import { defineStudio } from "./commands/studio";
import { withTwoDashes } from "./go-flags";

interface Subcommand {
  define(command: Command): void;
}

/** Each loads on demand, so that a command pays only for what it uses. */
const SUBCOMMANDS = new Map<string, () => Promise<Subcommand>>([
  ["new", () => import("./commands/new")],
  ["run", () => import("./commands/run")],
  ["test", () => import("./commands/test")],
  ["check", () => import("./commands/check")],
  ["inspect", () => import("./commands/inspect")],
  ["convert", () => import("./commands/convert")],
  ["export", () => import("./commands/export")],
  ["shader", () => import("./commands/shader")],
  ["spritely", () => import("./commands/spritely")],
  ["mapviewer", () => import("./commands/mapviewer")],
  ["tileviewer", () => import("./commands/tileviewer")],
]);

export async function runProgram(args: string[]): Promise<void> {
  const program = new Command("tortuga")
    .version(VERSION)
    .helpCommand("help [command]", "show a command's help")
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError("Add --help to see how the command is used.")
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, "tortuga:")) });
  defineStudio(program);

  for (const [name, load] of SUBCOMMANDS) {
    if (isNeeded(name, args)) (await load()).define(program.command(name));
  }
  refuseUnknownCommand(program, args[0] === "help" ? args[1] : args[0]);

  const chosen = program.commands.find((command) => command.name() === args[0]);
  await program.parseAsync(withTwoDashes(args, chosen ?? program), { from: "user" });
}

function isNeeded(name: string, args: string[]): boolean {
  if (SUBCOMMANDS.has(args[0])) return name === args[0];
  return args.some((word) => /^(-h|-{0,2}help)$/.test(word));
}

/** A bare word that names no folder is taken for a subcommand. */
function refuseUnknownCommand(program: Command, word: string | undefined): void {
  if (!word || !/^\w[\w-]*$/.test(word) || SUBCOMMANDS.has(word) || existsSync(word)) return;

  const nearest = nearestName(word, [...SUBCOMMANDS.keys(), "help"]);
  const mend = nearest ? ` Did you mean ${quoted(nearest)}?` : "";
  program.error(`tortuga: there is no command or folder ${quoted(word)}.${mend}`);
}
