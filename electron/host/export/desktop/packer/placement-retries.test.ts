import { renameSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { makeFolder, readFile } from "../../../../../tests/support/project";
import { place } from "./placement";

vi.mock("node:fs", async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});

test("on Windows, each rename of an export waits for a virus scanner to let go", () => {
  const game = path.join(makeFolder(), "game");
  place(makeFolder({ program: "old" }), game);

  const platform = vi.spyOn(process, "platform", "get").mockReturnValue("win32");
  onTestFinished(() => platform.mockRestore());
  const rename = renameSync.getMockImplementation();
  let attempts = 0;
  renameSync.mockImplementation((from, to) => {
    if (++attempts % 2 === 1) throw Object.assign(new Error("held"), { code: "EPERM" });
    rename(from, to);
  });

  place(makeFolder({ program: "new" }), game);
  expect([readFile(game, "program"), attempts]).toEqual(["new", 6]);
});
