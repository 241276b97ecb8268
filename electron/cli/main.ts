#!/usr/bin/env node
// The `tortuga` command. It ends with 0 on success, 1 on a problem in the user's files, and 2 on wrong usage.
import { CommanderError } from "commander";
import { ProblemError } from "../../engine/problems/problem";
import { runProgram } from "./program";
import { exit, printProblems, watchStreams, write } from "./terminal";

async function report(error: unknown): Promise<number> {
  // Commander has printed its message, or the help that was asked for.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;

  if (error instanceof ProblemError) await printProblems(error.problems);
  else if (!(error instanceof Error)) await write("stderr", `tortuga: ${error}\n`);
  else await write("stderr", `tortuga: ${process.env.TORTUGA_DEBUG ? error.stack : error.message}\n`);
  return 1;
}

async function fail(error: unknown): Promise<void> {
  await exit(await report(error));
}

watchStreams();
runProgram(process.argv.slice(2)).catch(fail);
