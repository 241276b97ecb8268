import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Step } from "../step";

const FOLDER = "dist/typings";
const BUNDLE = "dist/typings.json";
const DRAFT = "dist/typings.draft";

function declarationsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".d.ts"))
    .sort();
}

/** File by file, so that a type check that runs meanwhile never finds one missing or half written. */
function publish(names: string[]): void {
  for (const name of names) {
    mkdirSync(path.dirname(path.join(FOLDER, name)), { recursive: true });
    renameSync(path.join(DRAFT, name), path.join(FOLDER, name));
  }
  for (const name of declarationsIn(FOLDER)) if (!names.includes(name)) rmSync(path.join(FOLDER, name));
}

/** The engine's declarations: as files for the type checker, and as one JSON object for Monaco. */
export const typings: Step = {
  name: "typings",
  inputs: ["engine"],
  output: BUNDLE,
  async run() {
    rmSync(DRAFT, { recursive: true, force: true });
    execFileSync(
      process.execPath,
      ["node_modules/typescript/bin/tsc", "-p", "build/tsconfig.typings.json", "--outDir", DRAFT],
      {
        stdio: "inherit",
      },
    );

    const names = declarationsIn(DRAFT);
    const files = names.map((name) => [
      name.replaceAll(path.sep, "/"),
      readFileSync(path.join(DRAFT, name), "utf8"),
    ]);
    writeFileSync(`${DRAFT}/bundle.json`, JSON.stringify(Object.fromEntries(files)));

    publish(names);
    renameSync(`${DRAFT}/bundle.json`, BUNDLE);
    rmSync(DRAFT, { recursive: true });
  },
};
