// Where the programs lie that `npm run test:browsers` needs.
import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { findProgram } from "./apt";

/** Debian has no geckodriver, so conda-forge's is installed here. */
export const GECKODRIVER_PREFIX = fileURLToPath(
  new URL("../node_modules/.cache/geckodriver", import.meta.url),
);

interface Program {
  /** The environment variable that may name it. */
  variable: string;
  names: string[];
  /** Debian's. */
  packages: string[];
  advice: string;
}

export const PROGRAMS = {
  firefox: {
    variable: "FIREFOX",
    names: ["firefox-esr", "firefox"],
    packages: ["firefox-esr"],
    advice: "Install Firefox",
  },
  geckodriver: {
    variable: "GECKODRIVER",
    names: ["geckodriver"],
    packages: [],
    advice: "Install it with `cargo install geckodriver`, or put `micromamba` on PATH to have it fetched",
  },
  WebKitWebDriver: {
    variable: "WEBKIT_DRIVER",
    names: ["WebKitWebDriver"],
    packages: ["webkit2gtk-driver"],
    advice: "Install WebKitGTK's driver, which is `webkit2gtk-driver` on Debian and Ubuntu",
  },
} satisfies Record<string, Program>;

export type ProgramName = keyof typeof PROGRAMS;

/** The one that its variable names, else one on PATH, else the one that was fetched. */
export function locate(program: ProgramName): string | undefined {
  const { variable, names } = PROGRAMS[program];
  const named = process.env[variable];
  if (named && !existsSync(named)) throw new Error(`${variable} names ${named}, which does not exist.`);

  const fetched = path.join(GECKODRIVER_PREFIX, "bin", program);
  return named || [...names.map(findProgram), fetched].find((file) => file && existsSync(file));
}

export function requireProgram(program: ProgramName): string {
  const found = locate(program);
  if (found) return found;

  const { advice, variable } = PROGRAMS[program];
  throw new Error(`No ${program} was found. ${advice}, or name the program in ${variable}.`);
}
