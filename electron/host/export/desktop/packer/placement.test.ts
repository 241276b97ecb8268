import { readdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { makeFolder, readFile, writeFiles } from "../../../../../tests/support/project";
import { place } from "./placement";

const listing = (folder) => readdirSync(folder).sort();

test("a new export replaces the last one's files, and keeps the user's", () => {
  const out = makeFolder({ "notes.txt": "mine" });
  const game = path.join(out, "game");
  place(makeFolder({ program: "old", "data/stale": "old" }), game);
  writeFiles(game, { "data/manual.txt": "mine too" });

  expect(place(makeFolder({ program: "newer" }), game)).toBe(5);
  expect(listing(out)).toEqual(["game", "notes.txt"]);
  expect(listing(path.join(game, "data"))).toEqual(["manual.txt"]);
  expect([readFile(game, "program"), readFile(game, "data/manual.txt")]).toEqual(["newer", "mine too"]);
});

test("a user's file whose name the app needs stops the export, and nothing changes", () => {
  const out = makeFolder();
  const game = path.join(out, "game");
  place(makeFolder({ program: "old" }), game);
  writeFiles(game, { LICENSE: "mine" });

  expect(() => place(makeFolder({ program: "new", LICENSE: "" }), game)).toThrow(
    /LICENSE is not from an export/,
  );
  expect([listing(out), readFile(game, "program"), readFile(game, "LICENSE")]).toEqual([
    ["game"],
    "old",
    "mine",
  ]);
});

test.each(["folder", "file", "link"])("a %s that is no export is never replaced", (name) => {
  const out = makeFolder({ "folder/a": "mine", file: "mine" });
  symlinkSync("nowhere", path.join(out, "link"));

  expect(() => place(makeFolder({ program: "" }), path.join(out, name))).toThrow(/not an earlier export/);
  expect(listing(out)).toEqual(["file", "folder", "link"]);
  expect([readFile(out, "folder/a"), readFile(out, "file")]).toEqual(["mine", "mine"]);
});
