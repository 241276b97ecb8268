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
export function printProblems(problems: readonly Problem[]): Promise<void> {
  const lines = problems.flatMap((problem) => describeProblem(problem).split("\n"));
  return write("stderr", lines.map((line) => `${visible(line)}\n`).join(""));
}

/** Ends the process once its output is out, whatever timers a cart has left running. */
export async function exit(code = process.exitCode): Promise<never> {
  await Promise.all([write("stdout", ""), write("stderr", "")]);
  process.exit(code);
}
