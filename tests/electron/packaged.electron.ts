import { createHash } from "node:crypto";
import { once } from "node:events";
import { readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { zipSync } from "fflate";
import { expect, onTestFinished } from "vitest";
import { run } from "../packaging/installed";
import { makeFolder, makeProject, readFile } from "../support/project";
import { button, previewShows } from "../support/studio";
import { click, desktopTest, press, type, windowComesForward } from "./support/desktop";
import { gameShows, isSandboxed, launchGame } from "./support/game";
import { launchStudio, RUNTIME } from "./support/launch";
import { handOver, userFolder } from "./support/unprivileged";

async function packageStudio(): Promise<string> {
  const out = makeFolder();
  await run("npx", ["tsx", "build/dist.ts", "--dir", "--out", out, "--electron-dist", RUNTIME]);
  const app = readdirSync(handOver(out)).find((name) => name.endsWith("-unpacked"));
  return path.join(out, app, "tortuga-studio");
}

function zipRuntime(): Uint8Array {
  const names = readdirSync(RUNTIME, { recursive: true, encoding: "utf8" });
  const entries = names.flatMap((name) => {
    const stats = statSync(path.join(RUNTIME, name));
    return stats.isFile()
      ? [[name, [readFileSync(path.join(RUNTIME, name)), { os: 3, attrs: stats.mode << 16 }]]]
      : [];
  });
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

/** Offers the tests' own runtime as the release that the studio downloads. Gives the settings for that. */
async function serveRuntime(): Promise<Record<string, string>> {
  const { version } = JSON.parse(readFile(".", "node_modules/electron/package.json"));
  const zip = zipRuntime();
  const sums = `${createHash("sha256").update(zip).digest("hex")} *electron-v${version}-linux-x64.zip`;

  const server = createServer(({ url }, answer) => answer.end(url.endsWith(".zip") ? zip : sums));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());

  const mirror = `http://127.0.0.1:${server.address().port}/`;
  return {
    ELECTRON_MIRROR: mirror,
    npm_config_electron_mirror: mirror,
    NO_PROXY: "127.0.0.1",
    electron_use_remote_checksums: "1",
  };
}

function openFiles(pid: number): string[] {
  return readdirSync(`/proc/${pid}/fd`).flatMap((fd) => {
    try {
      return readlinkSync(`/proc/${pid}/fd/${fd}`);
    } catch {
      // It was closed just now.
      return [];
    }
  });
}

desktopTest("the packaged studio runs a game, and exports one that starts", async () => {
  const [packaged, env] = await Promise.all([packageStudio(), serveRuntime()]);
  const project = makeProject({ render: "screen.clear(3);" }, { "game.wad": "game: { title: Pond }\n" });
  const { app, page, errors } = await launchStudio(project, { packaged, env });
  const dialog = page.getByRole("dialog", { name: "Export game" });
  await previewShows(page, 3);

  const elsewhere = userFolder();
  await button(page, "Export").click();
  await click(dialog.getByRole("button", { name: "Browse…" }));
  await windowComesForward("Export game");
  await press("ctrl+a");
  await type(path.join(elsewhere, "chosen.html"));
  await press("alt+s");
  await expect.poll(() => dialog.getByLabel("File").inputValue()).toBe(path.join(elsewhere, "chosen.html"));
  await dialog.getByRole("button", { name: "Export" }).click();
  await dialog.getByText(/^Exported /).waitFor();
  expect(readdirSync(elsewhere)).toEqual(["chosen.html"]);

  await dialog.getByRole("radio", { name: "Linux" }).check();
  await dialog.getByLabel("Folder").fill("pond");
  await dialog.getByRole("button", { name: "Export" }).click();
  await dialog.getByText(/^Exported pond /).waitFor();
  await dialog.getByRole("button", { name: "Play it" }).click();
  await windowComesForward(/^Pond$/);
  await press("alt+F4");
  await windowComesForward(/Tortuga Studio$/);
  await dialog.getByRole("button", { name: "Done" }).click();

  // To Electron's own `fs` the game's archive is a folder, which it keeps open.
  const row = (name) => page.getByRole("treeitem", { name, exact: true });
  const isExportedArchive = (file) => file.startsWith(project) && file.endsWith(".asar");
  await row("locales").click();
  expect(await row("app.asar").getAttribute("aria-expanded")).toBeNull();
  expect(openFiles(app.process().pid).filter(isExportedArchive)).toEqual([]);
  expect(errors).toEqual([]);

  const game = await launchGame([path.join(project, "pond/pond")], userFolder());
  await windowComesForward(/^Pond$/);
  await gameShows(game.page, 3);
  expect(await isSandboxed(game.page)).toBe(true);
});
