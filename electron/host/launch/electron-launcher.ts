// Starts the Electron shell from plain Node.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { Refusal } from "../failures";
import { installationPath } from "../installation";
import { onEndRequested } from "../signals";
import { NoWindow } from "./no-window";
import { findElectronPackage, obtainRuntime } from "./runtime-download";
import { sandboxFailure } from "./sandbox-failure";
import { requestArgument, WINDOW_OPENED, type WindowRequest } from "./window-request";

export function hasDisplay(system: NodeJS.Platform, environment: NodeJS.ProcessEnv): boolean {
  if (system === "darwin" || system === "win32") return !environment.SSH_CONNECTION;
  return Boolean(environment.DISPLAY || environment.WAYLAND_DISPLAY);
}

function onLines(stream: ChildProcess["stdout"], listener: (line: string) => void): void {
  if (stream) createInterface({ input: stream }).on("line", listener);
}

/** Resolves when the app ends, or has handed the request to one that was running already. */
export async function runShell(runtime: string, request: WindowRequest): Promise<void> {
  // Terminals inside other Electron apps set this, and it would turn the runtime into plain Node.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
  const args = [installationPath(), requestArgument(request)];
  const child = spawn(runtime, args, { env, stdio: ["ignore", "pipe", "pipe"] });

  let [opened, stopped, complaint] = [false, false, ""];
  onLines(child.stdout, (line) => {
    opened ||= line === WINDOW_OPENED;
  });
  onLines(child.stderr, (line) => {
    if (opened) console.error(line);
    else if (line.trim() && !complaint.includes("FATAL")) complaint = line.trim();
  });
  const stopListening = onEndRequested(() => {
    stopped = true;
    child.kill();
  });

  const [status, signal] = await once(child, "close")
    .catch((error: Error) => [error.message])
    .finally(stopListening);
  if (status === 0 || stopped) return;

  if (opened)
    throw new Refusal(`The studio ended unexpectedly (${signal ?? status}). Unsaved edits are kept.`);
  throw (
    sandboxFailure(complaint, runtime) ??
    new NoWindow(`Electron did not start (${complaint || signal || status})`)
  );
}

/** Throws `NoWindow` if the studio could not be shown. */
export async function runInElectron(request: WindowRequest): Promise<void> {
  if (!hasDisplay(process.platform, process.env)) throw new NoWindow("there is no display");
  await runShell(await obtainRuntime(findElectronPackage()), request);
}
