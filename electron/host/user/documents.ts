// The user's folder for documents has a name in their language on Linux, and on Windows is often in OneDrive.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";

const ASK_WINDOWS =
  "[Console]::OutputEncoding = [Text.Encoding]::UTF8; [Environment]::GetFolderPath('MyDocuments')";

function onWindows(): string {
  return execFileSync("powershell.exe", ["-NoProfile", "-NonInteractive", "-Command", ASK_WINDOWS], {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "ignore"],
    timeout: 10_000,
    windowsHide: true,
  }).trim();
}

function onLinux(): string | undefined {
  const settings = process.env.XDG_CONFIG_HOME || path.join(os.homedir(), ".config");
  const folders = readFileSync(path.join(settings, "user-dirs.dirs"), "utf8");
  const [, home, rest] = /^\s*XDG_DOCUMENTS_DIR="(\$HOME)?(.*)"/m.exec(folders) ?? [];
  return rest === undefined ? undefined : (home ? os.homedir() : "") + rest.replace(/\\(.)/g, "$1");
}

/** Where the system says that documents go, if it says so. For browser mode: Electron knows by itself. */
export function systemDocuments(): string | undefined {
  if (process.platform === "win32") return onWindows();
  return process.platform === "darwin" ? undefined : onLinux();
}
