import { closeSync, openSync, writeSync } from "node:fs";
import { devNull } from "node:os";
import { describeProblem, type Problem } from "../../engine/problems/problem";
import { visible } from "../../engine/problems/wording";

export type StreamName = "stdout" | "stderr";

/** A reader that stops early, as `head` does, is no failure. Any other lost output is. */
export function watchStreams(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") process.exitCode = 1;
    });
  }
}

/** Resolves once the system has the text, or will not take it. */
export function write(stream: StreamName, text: string): Promise<void> {
  return new Promise((resolve) => process[stream].write(text, () => resolve()));
}

export function print(line: string): Promise<void> {
  return write("stdout", `${line}\n`);
}

/** Names come from users' files, so nothing in them may reach the terminal as a control code. */
function textOf(problems: readonly Problem[]): string {
  const lines = problems.flatMap((problem) => describeProblem(problem).split("\n"));
  return lines.map((line) => `${visible(line)}\n`).join("");
}

export function printProblems(problems: readonly Problem[]): Promise<void> {
  return write("stderr", textOf(problems));
}

/** Ends the process once its output is out, whatever timers a cart has left running. */
export async function exit(code = process.exitCode): Promise<never> {
  await Promise.all([write("stdout", ""), write("stderr", "")]);
  process.exit(code);
}

/** Prints and ends the process with code 1, for when no further turn of the event loop will come. */
export function abort(
  output: readonly { stream: StreamName; text: string }[],
  problems: readonly Problem[],
): never {
  for (const { stream, text } of output) writeNow(stream, text);
  writeNow("stderr", textOf(problems));

  // Node would add "Waiting for the debugger to disconnect", about a headless run's watchdog. The descriptor
  // is filled again at once, since libuv aborts if a file of its own gets that number.
  closeSync(process.stderr.fd);
  openSync(devNull, "w");
  process.exit(1);
}

function writeNow(stream: StreamName, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(process[stream].fd, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
      // The pipe is full, so give its reader a moment.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}
