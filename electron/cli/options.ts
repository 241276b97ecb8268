// The parts that subcommands' definitions are made of.
import { InvalidArgumentError } from "commander";

export const PROJECT_ARGUMENT = "the project's folder, or its .wad file";

/** A parser for an option's value. */
export function wholeNumber(least = -Infinity, most = Infinity): (text: string) => number {
  let range = Number.isFinite(least) ? `, ${least} or more` : "";
  if (Number.isFinite(most)) range = ` from ${least} to ${most}`;

  return (text) => {
    const value = /^-?\d+$/.test(text) ? Number(text) : Number.NaN;
    if (Number.isSafeInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number${range}.`);
  };
}

/** A parser that refuses an empty path, which is what a shell makes of an unset variable. */
export function somePath(text: string): string {
  if (text === "") throw new InvalidArgumentError("It must be a path.");
  return text;
}

/** The text that follows a command's help. */
export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command}`).join("\n")}`;
}
