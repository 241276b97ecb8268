// A part of `npm run lint`. It fails on an import from a higher floor or through a wall, and on a circle of folders.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { importsOf } from "./imports";
import { PLAN } from "./plan";
import { faultsOf } from "./rules";

const files = Object.keys(PLAN)
  .filter((folder) => !folder.includes("/"))
  .flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => path.join(folder, name)),
  )
  .map((file) => file.replaceAll(path.sep, "/"))
  .filter((file) => /\.tsx?$/.test(file) && !/\.(test|d|as|generated)\.ts$/.test(file));

const faults = faultsOf(
  files.flatMap((file) => importsOf(file, readFileSync(file, "utf8"))),
  PLAN,
);
for (const fault of faults) console.error(fault);

console.log(`Checked the floors of ${files.length} files: ${faults.length} faults.`);
process.exitCode = faults.length > 0 ? 1 : 0;
