// Installs Debian's packages for the tests, where this process has the right to.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { oneAtATime } from "./one-at-a-time.mjs";

export const IS_ROOT = process.getuid?.() === 0;

const CAN_INSTALL = IS_ROOT && existsSync("/etc/debian_version");

/** The full path of a program that is on PATH. */
export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

function isInstalled(name: string): boolean {
  return String(spawnSync("dpkg-query", ["--status", name]).stdout).includes("Status: install ok installed");
}

function aptGet(...parameters: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  spawnSync("apt-get", ["-qq", ...parameters], { stdio: ["ignore", "ignore", "inherit"], env });
}

/** Does nothing unless it runs as root on Debian, so the caller looks for what it needs afterwards. */
export async function installPackages(names: readonly string[]): Promise<void> {
  if (!CAN_INSTALL) return;

  await oneAtATime("package-installation", () => {
    const missing = names.filter((name) => !isInstalled(name));
    if (missing.length === 0) return;

    console.error(`Installing for the tests: ${missing.join(", ")}`);
    aptGet("update");
    aptGet("install", "-y", "-o", "DPkg::Lock::Timeout=600", ...missing);
  });
}
