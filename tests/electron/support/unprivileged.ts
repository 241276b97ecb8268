// Starts programs as an ordinary user does, so that Chromium's sandbox is on even when the tests run as root.
import { type ChildProcessWithoutNullStreams, execFileSync, spawn } from "node:child_process";
import { chmodSync } from "node:fs";
import path from "node:path";
import { onTestFinished } from "vitest";
import { IS_ROOT } from "../../../build/apt";
import { NOBODY } from "../../../build/electron-setup";
import { type Files, makeFolder } from "../../support/project";

/** Gives a folder of the test's, and all that is in it now, to the user who runs the apps. */
export function handOver(folder: string): string {
  if (IS_ROOT) execFileSync("chown", ["-R", `${NOBODY}:${NOBODY}`, folder]);
  return folder;
}

export function userFolder(files?: Files): string {
  return handOver(makeFolder(files));
}

/** A user with nothing but `home`. The same home finds the same preferences, saved data and running app. */
export function userEnvironment(home: string): Record<string, string> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(ELECTRON_RUN_AS_NODE|NODE_|DBUS_|XDG_(?!SESSION_TYPE))/.test(name),
  );
  // With no session bus, the file dialogs are GTK's own and open on the virtual display.
  const own = { HOME: home, TORTUGA_HOME: home, DBUS_SESSION_BUS_ADDRESS: "disabled:" };
  return { ...Object.fromEntries(inherited), ...own };
}

/** An executable that runs `program` as that user, for a driver that takes only a path. */
export function asUser(program: string): string {
  if (!IS_ROOT) return program;

  const quoted = `'${program.replaceAll("'", "'\\''")}'`;
  const script = `#!/bin/sh\nexec setpriv --reuid=${NOBODY} --regid=${NOBODY} --clear-groups ${quoted} "$@"\n`;
  const file = path.join(makeFolder({ run: script }), "run");
  chmodSync(file, 0o755);
  return file;
}

/** Starts a program. If it still runs when the test ends, it is killed. */
export function startAsUser(
  program: string,
  args: string[],
  env = userEnvironment(userFolder()),
): ChildProcessWithoutNullStreams {
  const child = spawn(asUser(program), args, { env, cwd: env.HOME });
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}
