import { readFileSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { openProject } from "../../../tests/support/host";
import { makeProject } from "../../../tests/support/project";

test("only a game's page, and only as .html, is handed to the system to play", async () => {
  const openPage = vi.fn();
  const { call, root: project, at } = await openProject(makeProject(), { platform: { openPage } });
  await expect(call("cart.playExport", { project })).rejects.toMatchObject({ code: "refused" });

  async function play(target, out) {
    await call("cart.export", { project, target, out });
    await call("cart.playExport", { project });
    return openPage.mock.lastCall[0];
  }

  expect(await play("html", "game.html")).toBe(at("game.html"));
  for (const [target, out] of [
    ["zip", "game.zip"],
    ["html", "game.bat"],
  ]) {
    const opened = await play(target, out);
    expect([opened.endsWith(".html"), readFileSync(opened, "utf8")]).toEqual([
      true,
      readFileSync(at("game.html"), "utf8"),
    ]);
  }

  writeFileSync(at("game.bat"), "something else");
  await expect(call("cart.playExport", { project })).rejects.toMatchObject({
    message: expect.stringMatching(/has changed/),
  });
});
