import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Step } from "../step";

const FOLDER = "dist/typings";
const BUNDLE = "dist/typings.json";

/** The engine's declarations: as files for the type checker, and as one JSON object for Monaco. */
export const typings: Step = {
  name: "typings",
  inputs: ["engine"],
  output: BUNDLE,
  async run() {
    rmSync(FOLDER, { recursive: true, force: true });
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "build/tsconfig.typings.json"], {
      stdio: "inherit",
    });

    const files = readdirSync(FOLDER, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".d.ts"))
      .sort()
      .map((name) => [name.replaceAll(path.sep, "/"), readFileSync(path.join(FOLDER, name), "utf8")]);
    writeFileSync(BUNDLE, JSON.stringify(Object.fromEntries(files)));
  },
};
