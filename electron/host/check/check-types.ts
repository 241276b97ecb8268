import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { text } from "node:stream/consumers";
import { CART_GLOBALS } from "../../../engine/formats/project/cart-rules";
import type { Problem } from "../../../engine/problems/problem";
import { visible } from "../../../engine/problems/wording";
import { installationPath, unpacked } from "../installation";
import { isInside, projectPath } from "../paths";
import { ASSET_NAMES_FILE, assetTypings } from "./asset-typings";
import { compilerOptions, GLOBALS_FILE } from "./compiler-options";

const DIAGNOSTIC = /^(?:(.+?)\((\d+),(\d+)\): )?error TS\d+: (.*(?:\n {2}.*)*)/gm;

/** tsc's advice on its own settings, which a cart does not have. */
const ADVICE =
  / (Do you need to (change your target library|install type definitions)|Consider using '--).*/g;

/** Type errors in the entry and in all that it imports. The project's own tsconfig.json has no say. */
export async function checkTypes(root: string, entry: string, wadPath?: string): Promise<Problem[]> {
  const scratch = await mkdtemp(path.join(os.tmpdir(), "tortuga-check-"));
  try {
    const config = {
      compilerOptions: compilerOptions(installationPath("dist", "typings")),
      files: [GLOBALS_FILE, ASSET_NAMES_FILE, path.join(root, entry), ...declarationsIn(root)],
    };
    await writeFile(path.join(scratch, GLOBALS_FILE), CART_GLOBALS);
    await writeFile(path.join(scratch, ASSET_NAMES_FILE), assetTypings(root, wadPath));
    await writeFile(path.join(scratch, "tsconfig.json"), JSON.stringify(config));

    return readDiagnostics(await runCompiler(scratch, root), root, entry);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Nothing imports a file of global declarations, so each is named. */
function declarationsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
    if (entry.isDirectory()) return declarationsIn(file);
    return entry.isFile() && entry.name.endsWith(".d.ts") ? [file] : [];
  });
}

async function runCompiler(configFolder: string, cwd: string): Promise<string> {
  const manifest = createRequire(import.meta.url).resolve("typescript/package.json");
  const launcher = unpacked(path.join(path.dirname(manifest), "bin", "tsc"));

  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  const tsc = spawn(process.execPath, [launcher, "--project", configFolder, "--pretty", "false"], {
    cwd,
    env,
  });
  const [output, complaint] = await Promise.all([text(tsc.stdout), text(tsc.stderr), once(tsc, "close")]);

  if (tsc.exitCode === 0 || output.includes("error TS")) return output.replaceAll("\r\n", "\n");
  throw new Error(`the type checker failed: ${complaint.match(/^\w*Error: (.*)/m)?.[1] ?? complaint.trim()}`);
}

function readDiagnostics(output: string, root: string, entry: string): Problem[] {
  return [...output.matchAll(DIAGNOSTIC)].flatMap(([, name, line, column, explanation]): Problem[] => {
    const message = visible(explanation.replace(ADVICE, "").replace(/\n +/g, " "));
    if (!name) return [{ severity: "error", file: entry, message }];

    // An import from outside the project is the bundler's to report.
    const file = path.resolve(root, name);
    if (!isInside(root, file)) return [];
    return [
      {
        severity: "error",
        file: projectPath(root, file),
        line: Number(line),
        column: Number(column),
        message,
      },
    ];
  });
}
