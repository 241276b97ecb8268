// Starts a finished export, as a player would.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, statSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { unzipSync } from "fflate";
import type { ExportTargetName } from "../contract";
import { Refusal } from "../failures";
import { FILE_LIST } from "./desktop/packer/placement";
import { isGamePage } from "./html";

const PAGE = "index.html";

/** A game's name has no underscore, which tells it from the runtime's own `.bin` files. */
const SYSTEMS: Partial<Record<ExportTargetName, { platform: NodeJS.Platform; program: RegExp }>> = {
  linux: { platform: "linux", program: /^([^/_]+)\.bin$/ },
  win: { platform: "win32", program: /^([^/]+\.exe)$/ },
  mac: { platform: "darwin", program: /^([^/]+\.app\/Contents\/MacOS\/[^/]+)$/ },
};

/** The system runs a file by its ending, so only a game's page, and only as `.html`, is ever handed to it. */
function pageOf(target: ExportTargetName, out: string): string {
  const file = statSync(out).isDirectory() ? path.join(out, PAGE) : out;
  const bytes = target === "zip" ? unzipSync(readFileSync(file))[PAGE] : readFileSync(file);
  if (!bytes || !isGamePage(bytes))
    throw new Refusal(`${out} has changed since it was exported. Export it again.`);
  if (target !== "zip" && /\.html?$/i.test(file)) return file;

  const copy = path.join(mkdtempSync(path.join(os.tmpdir(), `tortuga-export-${process.pid}-`)), PAGE);
  writeFileSync(copy, bytes);
  return copy;
}

async function startProgram(out: string, pattern: RegExp): Promise<void> {
  const names = readFileSync(path.join(out, FILE_LIST), "utf8").split("\n");
  const program = names.map((name) => pattern.exec(name)?.[1]).find(Boolean);
  if (!program) throw new Refusal(`${out} has no program in it. Export it again.`);

  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const game = spawn(path.join(out, program), { cwd: os.homedir(), env, detached: true, stdio: "ignore" });
  await once(game, "spawn");
  game.unref();
}

export async function playExport(
  target: ExportTargetName,
  out: string,
  openPage: (file: string) => Promise<void>,
): Promise<void> {
  const system = SYSTEMS[target];
  if (!system) return openPage(pageOf(target, out));
  if (system.platform !== process.platform) throw new Refusal("That game is for another system.");
  return startProgram(out, system.program);
}
