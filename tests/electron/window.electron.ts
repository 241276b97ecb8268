import { expect, test } from "vitest";
import { makeWallpaper } from "../support/project";
import { previewShows } from "../support/studio";
import { launchStudio } from "./support/launch";

test("the studio opens a project in a sandboxed window, and runs the game", async () => {
  const { app, page, errors } = await launchStudio(makeWallpaper());

  await previewShows(page, 3);
  expect(page.url()).toMatch(/^tortuga:\/\/studio\//);
  expect(await page.evaluate("[typeof require, typeof tortugaShell]")).toEqual(["undefined", "object"]);
  expect(await app.evaluate(({ app }) => app.commandLine.hasSwitch("no-sandbox"))).toBe(false);
  expect(errors).toEqual([]);
});
