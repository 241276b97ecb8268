// Runs the built `tortuga` command as a user would, with preferences of its own.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { type DecodedPicture, readPng } from "./picture";
import { makeFolder } from "./project";

const COMMAND = fileURLToPath(new URL("../../dist/node/tortuga.js", import.meta.url));

type Arguments = (string | number)[];

export interface CommandOptions {
  cwd?: string;
  env?: Record<string, string>;
}

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Starts the command. If it still runs when the test ends, it is killed. */
export function startCommand(args: Arguments, options: CommandOptions = {}): ChildProcessWithoutNullStreams {
  // Node would read the extra certificates at every start, and no test goes online.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, TORTUGA_HOME: makeFolder(), ...options.env };
  const child = spawn(process.execPath, [COMMAND, ...args.map(String)], { cwd: options.cwd, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** Runs the command to its end, whatever its exit code. */
export async function runCommand(args: Arguments, options?: CommandOptions): Promise<Outcome> {
  const child = startCommand(args, options);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "close")]);
  return { status: child.exitCode, stdout, stderr };
}

/** Runs a command that must succeed, and gives its stdout. */
export async function tortuga(args: Arguments, options?: CommandOptions): Promise<string> {
  const { status, stdout, stderr } = await runCommand(args, options);
  if (status !== 0) throw new Error(`tortuga ${args.join(" ")} ended with ${status}:\n${stderr}`);
  return stdout;
}

/** Runs a project headless, and gives its last frame and what it logged. */
export async function play(
  project: string,
  frames = 1,
  ...flags: Arguments
): Promise<{ frame: DecodedPicture; log: string }> {
  const screenshot = path.join(makeFolder(), "frame.png");
  const log = await tortuga(["run", project, "--frames", frames, "--screenshot", screenshot, ...flags]);
  return { frame: readPng(screenshot), log: log.trim() };
}
