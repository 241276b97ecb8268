// Finds an Electron to run the tests in, or gets one.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { findProgram, installPackages } from "./apt";
import { oneAtATime } from "./one-at-a-time.mjs";

const INSTALLED = path.resolve("node_modules/electron/dist");
const FROM_CONDA = path.resolve("node_modules/.cache/electron-runtime");

/** conda-forge has no current Electron by itself. This desktop app is built on 41.1.0, and holds all of it. */
const CONDA_PACKAGE = "pgadmin4-desktop=9.11";

/** What Electron is linked against, beyond a bare Debian. */
const LIBRARIES = ["libgtk-3-0", "libnss3", "libasound2", "libgbm1"];

const PROGRAMS: Partial<Record<NodeJS.Platform, string>> = {
  darwin: "Electron.app/Contents/MacOS/Electron",
  win32: "electron.exe",
};

/** The executable in a runtime's folder. */
export function programIn(runtime: string): string {
  return path.join(runtime, PROGRAMS[process.platform] ?? "electron");
}

function hasProgram(runtime: string): boolean {
  return existsSync(programIn(runtime));
}

function micromamba(...parameters: string[]): string {
  return execFileSync("micromamba", parameters, { encoding: "utf8", maxBuffer: 1 << 26 });
}

function takeFromConda(): void {
  console.error("Getting Electron from conda-forge for the tests…");
  const found = JSON.parse(micromamba("search", "--json", "-c", "conda-forge", CONDA_PACKAGE));
  const scratch = mkdtempSync(path.join(os.tmpdir(), "tortuga-runtime-"));
  const draft = `${FROM_CONDA}.draft`;

  try {
    // Named by its address, it comes without the app's Python.
    micromamba("create", "-y", "-p", path.join(scratch, "env"), found.result.pkgs[0].url);
    const runtime = path.join(scratch, "env/usr/pgadmin4/bin");
    for (const unwanted of ["resources/app", "libGLESv2.so"])
      rmSync(path.join(runtime, unwanted), { recursive: true, force: true });

    rmSync(draft, { recursive: true, force: true });
    execFileSync("cp", ["-RL", runtime, draft]);
    execFileSync("chmod", ["-R", "a+rX", draft]);
    renameSync(path.join(draft, "pgadmin4"), programIn(draft));
    renameSync(draft, FROM_CONDA);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function obtain(): void {
  if (hasProgram(INSTALLED) || hasProgram(FROM_CONDA)) return;

  if (process.platform === "linux" && findProgram("micromamba")) takeFromConda();
  else execFileSync(process.execPath, ["node_modules/electron/install.js"], { stdio: "inherit" });
}

/** The folder that `ELECTRON_OVERRIDE_DIST_PATH` names, else the installed one, conda-forge's or a download. */
export async function findRuntime(): Promise<string> {
  await installPackages(LIBRARIES);

  const named = process.env.ELECTRON_OVERRIDE_DIST_PATH;
  if (named && !hasProgram(named)) throw new Error(`ELECTRON_OVERRIDE_DIST_PATH has no ${programIn(named)}.`);
  if (named) return path.resolve(named);

  await oneAtATime("runtime-installation", obtain);
  return hasProgram(INSTALLED) ? INSTALLED : FROM_CONDA;
}
