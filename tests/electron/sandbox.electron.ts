import { once } from "node:events";
import { chmodSync } from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { programIn } from "../../build/electron-runtime";
import { runShell } from "../../electron/host/launch/electron-launcher";
import { makeWallpaper } from "../support/project";
import { desktopTest, press, windowComesForward } from "./support/desktop";
import { WITHOUT_NAMESPACES } from "./support/game";
import { RUNTIME, studioCommand } from "./support/launch";
import { asUser, handOver, startAsUser, userEnvironment, userFolder } from "./support/unprivileged";

desktopTest("where the sandbox cannot run, the command gives up its window and says why", async () => {
  const script = `#!/bin/sh\nexec ${WITHOUT_NAMESPACES.join(" ")} '${programIn(RUNTIME)}' "$@"\n`;
  const runtime = path.join(userFolder({ electron: script }), "electron");
  chmodSync(runtime, 0o755);

  await expect(runShell(asUser(runtime), { target: {} })).rejects.toMatchObject({
    message: expect.stringContaining("restricts the user namespaces"),
    advice: expect.stringContaining("chmod 4755"),
  });
});

desktopTest("a studio without its sandbox opens a project only once the user agrees", async () => {
  const home = userFolder();
  const { program, args } = studioCommand(handOver(makeWallpaper()), home);
  const [unshare, ...flags] = WITHOUT_NAMESPACES;

  async function start() {
    const child = startAsUser(unshare, [...flags, program, ...args, "--no-sandbox"], userEnvironment(home));
    await windowComesForward("No sandbox");
    return { ended: once(child, "exit") };
  }

  const refused = await start();
  await press("Escape");
  expect(await refused.ended).toEqual([0, null]);

  await start();
  await press("Tab", "space");
  await windowComesForward(/.+Tortuga Studio/);
});
