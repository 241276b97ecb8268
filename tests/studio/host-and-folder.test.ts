import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import path from "node:path";
import { unzipSync } from "fflate";
import { expect, it } from "vitest";
import { easel } from "../support/drawing";
import { makeFolder, makeWallpaper, readFile, writeFiles } from "../support/project";
import {
  button,
  journaled,
  openFile,
  openWithNoTab,
  previewShows,
  saveAll,
  serveStudio,
} from "../support/studio";

const sprite = (start, rest = "3") => `idle:\n    - ${start.padEnd(64, rest)}\n`;

async function paint(page, column) {
  await (await easel(page, "Sprite canvas", 8, 8)).click([column, 0]);
}

/** A project in a folder of its own, with one pixel painted, unsaved and in the journal. */
async function editedProject() {
  const project = path.join(makeFolder(), "game");
  cpSync(makeWallpaper(), project, { recursive: true });
  const options = { env: { TORTUGA_HOME: makeFolder() } };
  const studio = await openWithNoTab(project, options);
  await openFile(studio.page, "wall.spr");
  await paint(studio.page, 0);
  await journaled(project, "7333");
  return { ...studio, project, options };
}

/** Waits until the browser holds every edit, which is when leaving the page is no longer held up. */
function isSafeToLeave(page) {
  return page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
}

async function editWithoutHost() {
  const studio = await editedProject();
  studio.host.kill("SIGKILL");
  await once(studio.host, "close");
  await studio.page.getByText("The tortuga command has stopped").waitFor();
  await paint(studio.page, 1);
  await isSafeToLeave(studio.page);
  return studio;
}

async function newTab(context, url) {
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  await page.goto(url);
  return page;
}

it("hands edits made while the host was down to the next launch, and no secret to the old address", async () => {
  const { page: old, url: oldUrl, project, options } = await editWithoutHost();
  const { url } = await serveStudio(project, options);
  const secret = new URLSearchParams(new URL(url).hash.slice(1)).get("secret");
  const sentToOld = [];
  old.context().on("request", (request) => {
    if (new URL(request.url()).origin === new URL(oldUrl).origin)
      sentToOld.push(JSON.stringify([request.url(), request.headers(), request.postData()]));
  });

  const page = await newTab(old.context(), url);
  await saveAll(page);
  expect(readFile(project, "wall.spr")).toBe(sprite("77"));
  await old.getByRole("dialog", { name: "Your edits have moved to the new tab" }).waitFor();
  expect(sentToOld.join()).toContain("handover.js");
  expect(sentToOld.join()).not.toContain(secret);
});

it.each(["another", "the same"])(
  "keeps them when the old tab is closed, for a launch on %s port",
  async (which) => {
    const { page: old, url: oldUrl, project, options } = await editWithoutHost();
    const context = old.context();
    await old.reload().catch(() => {});
    await old.close();

    const { url } = await serveStudio(
      project,
      options,
      which === "another" ? 0 : Number(new URL(oldUrl).port),
    );
    const page = await newTab(context, url);
    await saveAll(page);
    expect(readFile(project, "wall.spr")).toBe(sprite("77"));

    // They come back once only, and the old port is then forgotten.
    writeFiles(project, { "wall.spr": sprite("", "9") });
    await page.reload();
    await previewShows(page, 9);
    await page.getByText("All saved").waitFor();
    expect(JSON.parse(readFile(options.env.TORTUGA_HOME, "ports.json")).ports).toEqual([
      Number(new URL(url).port),
    ]);
  },
);

it("collects what is edited by mistake in the old tab once the new one is open", async () => {
  const { page: old, host, project, options } = await editedProject();
  await saveAll(old);
  await expect.poll(() => readdirSync(path.join(project, ".tortuga/journal"))).toEqual([]);
  host.kill("SIGKILL");
  await old.getByText("The tortuga command has stopped").waitFor();
  const page = await newTab(old.context(), (await serveStudio(project, options)).url);
  await page.getByText("All saved").waitFor();

  await paint(old, 1);
  await isSafeToLeave(old);
  await page.evaluate(() => ["blur", "focus"].map((type) => dispatchEvent(new Event(type))));
  await saveAll(page);
  expect(readFile(project, "wall.spr")).toBe(sprite("77"));
});

it("holds them sealed, and offers them as a download", async () => {
  const { page } = await editWithoutHost();
  const stored = await page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await resultOf(indexedDB.open("tortuga-studio"));
    const records = await resultOf(database.transaction("held").objectStore("held").getAll());
    return records.map((record) => JSON.stringify(record) + new TextDecoder().decode(record.sealed));
  });
  expect(stored).toHaveLength(1);
  expect(stored[0]).not.toMatch(/wall\.spr|7733/);

  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Download unsaved files").click(),
  ]);
  expect(Buffer.from(unzipSync(readFileSync(await download.path()))["wall.spr"]).toString()).toBe(
    sprite("77"),
  );
});

it("writes the journal and the tabs again after .tortuga is cleaned away", async () => {
  const { project } = await editedProject();
  rmSync(path.join(project, ".tortuga"), { recursive: true, maxRetries: 5 });
  await journaled(project, "7333");
  await expect.poll(() => readFile(project, ".tortuga/state/tabs.json")).toContain("wall.spr");
});

it("follows the folder that takes the project's place", async () => {
  const { page, project } = await editedProject();
  const other = makeWallpaper({ "wall.spr": sprite("", "9"), "restored.txt": "" });
  renameSync(project, `${project}-old`);
  renameSync(other, project);
  mkdirSync(other);

  await page.getByRole("treeitem", { name: "restored.txt" }).waitFor();
  await page.getByText("changed on disk while you had unsaved edits").waitFor();
  await journaled(project, "7333");
  writeFiles(project, { "later.txt": "" });
  await page.getByRole("treeitem", { name: "later.txt" }).waitFor();
});

it("says that the folder was renamed, and goes on there with the edits made meanwhile", async () => {
  const { page, project } = await editedProject();
  renameSync(project, `${project}-2`);
  await page.getByText("was renamed to game-2").waitFor();
  await paint(page, 1);

  await Promise.all([page.waitForEvent("load"), button(page, "Go on there").click()]);
  await saveAll(page);
  expect(readFile(`${project}-2`, "wall.spr")).toBe(sprite("77"));
  expect(existsSync(project)).toBe(false);
});

it("says that the folder is gone, and takes back every notice of that when it returns", async () => {
  const { page, project } = await editedProject();
  const away = path.join(makeFolder(), "away");
  renameSync(project, away);
  await button(page, "Find the folder…").waitFor();
  await paint(page, 1);
  await page.keyboard.press("Control+s");
  await page.locator(".toast.error").getByText("is gone").waitFor();

  renameSync(away, project);
  await expect.poll(() => page.locator(".banner, .toast.error").count()).toBe(0);
  await journaled(project, "7733");
});

it("finds held edits when the folder is opened under its new name", async () => {
  const { page: old, project, options } = await editWithoutHost();
  const context = old.context();
  await old.close();
  renameSync(project, `${project}-2`);

  await saveAll(await newTab(context, (await serveStudio(`${project}-2`, options)).url));
  expect(readFile(`${project}-2`, "wall.spr")).toBe(sprite("77"));
});
