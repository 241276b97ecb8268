// A screen that nobody sees, so that tests with real windows and keys neither need a desktop nor disturb one.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { findProgram, installPackages } from "./apt";

/** The packages, by the program that each brings. */
const PACKAGES = { Xvfb: "xvfb", openbox: "openbox", xdotool: "xdotool" };

export interface Display {
  /** The value for `DISPLAY`. */
  name: string;
  stop(): void;
}

/** A window that opens before the window manager is there gets no frame and no keyboard. */
async function waitForManager(manager: ChildProcess, env: NodeJS.ProcessEnv): Promise<void> {
  while (manager.exitCode === null) {
    try {
      execFileSync("xdotool", ["get_num_desktops"], { env, stdio: "ignore" });
      return;
    } catch {
      await sleep(50);
    }
  }
  throw new Error("The window manager, openbox, did not start.");
}

/** Starts an X server of 1920×1080 with a window manager, which any user may draw on. Linux only. */
export async function startDisplay(): Promise<Display> {
  await installPackages(Object.values(PACKAGES));
  const missing = Object.entries(PACKAGES).flatMap(([program, name]) => (findProgram(program) ? [] : name));
  if (missing.length > 0)
    throw new Error(`These tests need a virtual display. Install ${missing.join(", ")}.`);

  const settings = ["-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset"];
  const server = spawn("Xvfb", settings, { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await Promise.race([once(createInterface(server.stdout), "line"), once(server, "exit")]);
  if (typeof number !== "string") throw new Error("The virtual display, Xvfb, did not start.");

  const env = { ...process.env, DISPLAY: `:${number}` };
  const manager = spawn("openbox", ["--sm-disable"], { env, stdio: "ignore" });
  const stop = (): void => {
    manager.kill();
    server.kill();
  };

  await waitForManager(manager, env).catch((error) => {
    stop();
    throw error;
  });
  return { name: env.DISPLAY, stop };
}
