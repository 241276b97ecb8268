// Chromium aborts where its sandbox cannot run. The studio opens other people's projects, so it is
// never started again without one: the user's browser has a sandbox of its own.
import path from "node:path";
import { NoWindow } from "./no-window";

const AS_ROOT = /Running as root without --no-sandbox/;
const NO_NAMESPACES =
  /SUID sandbox helper|No usable sandbox|FATAL.*(sandbox\/linux|credentials\.cc|zygote_host)/;

function quoted(file: string): string {
  return `'${file.replaceAll("'", "'\\''")}'`;
}

/** Explains the last words of a runtime that did not start, if they are about its sandbox. */
export function sandboxFailure(complaint: string, runtime: string): NoWindow | undefined {
  if (AS_ROOT.test(complaint)) {
    return new NoWindow(
      "Electron's sandbox cannot run as root",
      "For the studio's own window, start it as an ordinary user.",
    );
  }
  if (!NO_NAMESPACES.test(complaint)) return undefined;

  const helper = quoted(path.join(path.dirname(runtime), "chrome-sandbox"));
  return new NoWindow(
    "this system restricts the user namespaces that Electron's sandbox needs",
    `For the studio's own window, run this once:\n  sudo chown root ${helper} && sudo chmod 4755 ${helper}`,
  );
}
