// `npm run bench [-- NAME...]` measures the files in benchmarks/ and prints one table.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import type { Result } from "./benchmark";
import { printTable } from "./table";

const FOLDER = fileURLToPath(new URL(".", import.meta.url));

/** Each is bundled, as a game is, and has a process to itself, so that none warms up or slows another. */
function run(name: string, scratch: string): Result[] {
  console.error(`Measuring ${name}…`);
  const contents = `
    import * as benchmark from "./benchmarks/${name}";
    import { resultsOf } from "./measure";
    console.log(JSON.stringify(await resultsOf(benchmark)));`;

  const outfile = path.join(scratch, `${name}.mjs`);
  buildSync({
    stdin: { contents, resolveDir: FOLDER },
    bundle: true,
    platform: "node",
    format: "esm",
    packages: "external",
    minifySyntax: true,
    outfile,
  });
  const { status, stdout } = spawnSync(process.execPath, ["--expose-gc", outfile], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (status === 0) return JSON.parse(stdout);

  console.error(`The benchmark ${name} failed, so its rows are left out.`);
  process.exitCode = 1;
  return [];
}

const known = readdirSync(path.join(FOLDER, "benchmarks")).map((file) => path.basename(file, ".ts"));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;

const unknown = chosen.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no benchmark named "${unknown}". Choose from: ${known.join(", ")}.`);
  process.exit(2);
}

// The bundles lie two folders deep in the checkout, like their sources, so that they find the same packages and files.
const scratch = mkdtempSync(path.join(FOLDER, "..", "dist", "bench-"));
try {
  console.log(printTable(chosen.flatMap((name) => run(name, scratch))));
  console.log(`\nMedians after warm-up. Node ${process.versions.node}, ${os.cpus()[0]?.model ?? os.arch()}.`);
} finally {
  rmSync(scratch, { recursive: true });
}
