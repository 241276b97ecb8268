import { once } from "node:events";
import { existsSync } from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { findProgram, installPackages } from "../../build/apt";
import { tortuga } from "../support/command";
import { makeFolder, makeProject } from "../support/project";
import { desktopTest, frontWindow, press, windowComesForward, xdotool } from "./support/desktop";
import { gameShows, isSandboxed, launchGame, WITHOUT_NAMESPACES } from "./support/game";
import { RUNTIME } from "./support/launch";
import { handOver, startAsUser, userEnvironment, userFolder } from "./support/unprivileged";

const TITLE = "Café Quest";

async function exportGame(): Promise<string> {
  const cart = {
    setup: 'let color = game.storage.get("color") ?? 3;',
    update: 'if (game.input.justPressed("primary")) game.storage.set("color", ++color);',
    render: "screen.clear(color);",
  };
  const project = makeProject(cart, { "game.wad": `game: { title: ${TITLE} }\n` });
  const out = path.join(makeFolder(), "it's my game");

  await tortuga(["export", project, "--target", "linux", "--out", out, "--electron-dist", RUNTIME]);
  handOver(path.dirname(out));
  return path.join(out, "café-quest");
}

desktopTest("an exported game plays and keeps its saves, in the sandbox wherever that can run", async () => {
  const [program, home] = [await exportGame(), userFolder()];

  const first = await launchGame([program], home);
  await windowComesForward(TITLE);
  await gameShows(first.page, 3);
  expect(await isSandboxed(first.page)).toBe(true);
  await press("z");
  await gameShows(first.page, 4);

  await xdotool("getactivewindow", "windowminimize");
  await expect.poll(frontWindow).not.toBe(TITLE);
  expect(await once(startAsUser(program, [], userEnvironment(home)), "exit")).toEqual([0, null]);
  await windowComesForward(TITLE);
  await press("alt+F4");
  expect(await first.ended).toEqual([0, null]);

  const restricted = await launchGame([...WITHOUT_NAMESPACES, program], home);
  await windowComesForward(TITLE);
  await gameShows(restricted.page, 4);
  expect(await isSandboxed(restricted.page)).toBe(false);
  expect(restricted.said[0]).toMatch(/sandbox cannot run here/);
});

desktopTest("an exported game shows its window on Wayland", async ({ skip }) => {
  await installPackages(["weston"]);
  skip(!findProgram("weston"), "Weston is not installed");

  const [program, home] = [await exportGame(), userFolder()];
  const wayland = { XDG_RUNTIME_DIR: home, WAYLAND_DISPLAY: "wayland-test", DISPLAY: "" };
  const flags = ["--backend=headless-backend.so", "--socket=wayland-test", "--shell=kiosk-shell.so"];
  startAsUser("weston", flags, { ...userEnvironment(home), ...wayland });
  await expect.poll(() => existsSync(path.join(home, "wayland-test"))).toBe(true);

  // With this, the program logs what it asks of the compositor.
  const env = { ...wayland, WAYLAND_DEBUG: "client" };
  const { page, said } = await launchGame([program, "--ozone-platform=wayland"], home, env);
  await expect.poll(() => said.join("\n")).toMatch(/xdg_toplevel.*set_title\("Café Quest"\)/);
  await gameShows(page, 3);
});
