// Before the tests in real Electron: a runtime, a display, and a checkout that an unprivileged user can read.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { IS_ROOT } from "./apt";
import { startDisplay } from "./display";
import { findRuntime } from "./electron-runtime";

/** Chromium's sandbox refuses root, so a run as root starts each app as `nobody`. */
export const NOBODY = 65534;

/** The folder itself, or a copy in `scratch` where it lies in a place such as root's home. */
function withinReach(folder: string, scratch: string): string {
  if (!IS_ROOT || spawnSync("test", ["-r", folder], { uid: NOBODY, gid: NOBODY }).status === 0) return folder;

  const copy = path.join(mkdtempSync(path.join(scratch, "copy-")), path.basename(folder));
  mkdirSync(copy);
  execFileSync("cp", ["-a", `${folder}/.`, copy]);
  execFileSync("chmod", ["-R", "a+rX", scratch]);
  return copy;
}

export default async function setUp(): Promise<() => void> {
  const runtime = await findRuntime();
  const scratch = mkdtempSync(path.join(os.tmpdir(), "tortuga-electron-"));
  process.env.ELECTRON_OVERRIDE_DIST_PATH = withinReach(runtime, scratch);
  process.env.TORTUGA_CHECKOUT = withinReach(process.cwd(), scratch);

  const display = process.platform === "linux" ? await startDisplay() : undefined;
  if (display) {
    process.env.DISPLAY = display.name;
    process.env.XDG_SESSION_TYPE = "x11";
    delete process.env.WAYLAND_DISPLAY;
  }

  return () => {
    display?.stop();
    rmSync(scratch, { recursive: true, force: true });
  };
}
