import type { Command } from "commander";

/** Tortuga's tools are Go programs, where `-wad F` and `-wad=F` mean `--wad F`. Values are left alone. */
export function withTwoDashes(args: readonly string[], command: Command): string[] {
  const options = command.createHelp().visibleOptions(command);
  const result = [...args];

  for (let index = 0; index < result.length && result[index] !== "--"; index++) {
    const [, name, value = ""] = result[index].match(/^--?([^=]+)(=.*)?$/s) ?? [];
    const option = options.find(({ long }) => long === `--${name}`);
    if (!option) continue;

    result[index] = `${option.long}${value}`;
    if (option.required && !value) index++;
  }
  return result;
}
