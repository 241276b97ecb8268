import { symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { makeFolder } from "../../tests/support/project";
import { Refusal, resolveEntry, resolveForWriting, resolveInside } from "./paths";

function linkedProject() {
  const around = makeFolder({ "game/art/a.spr": "", "game/.git/config": "", "game-two/b.spr": "" });
  const root = path.join(around, "game");
  const links = {
    inner: "art",
    "inner-dangling": "art/later.spr",
    outer: "../game-two",
    "outer-dangling": "../game-two/later.spr",
    chain: "outer-dangling",
    circle: "circle",
    config: ".git/config",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(root, name));
  return root;
}

test.each([
  ["", ""],
  ["art/a.spr", "art/a.spr"],
  ["art/../new/deep/b.spr", "new/deep/b.spr"],
  ["..dots", "..dots"],
  ["inner/new.spr", "art/new.spr"],
  ["inner-dangling", "art/later.spr"],
])("%j is inside", (written, real) => {
  const root = linkedProject();
  expect(resolveInside(root, written)).toBe(path.join(root, real));
});

test.each([
  "..",
  "../game-two/b.spr",
  "art/../../game-two",
  "outer/b.spr",
  "outer/new/deep.spr",
  "outer-dangling",
  "chain",
  "circle",
  "a\0b",
  "x".repeat(300),
])("%j is refused", (written) => {
  expect(() => resolveInside(linkedProject(), written)).toThrow(Refusal);
});

test("an absolute path is refused", () => {
  const root = linkedProject();
  expect(() => resolveInside(root, path.join(root, "art/a.spr"))).toThrow(Refusal);
});

test.each(["", ".", "..", "art/..", ".git/hooks/x", "art/.GIT/x", ".tortuga/state/a.json", "outer/b.spr"])(
  "%j cannot be changed",
  (written) => {
    const root = linkedProject();
    expect(() => resolveForWriting(root, written)).toThrow(Refusal);
    expect(() => resolveEntry(root, written)).toThrow(Refusal);
  },
);

test("a link that may not be written through can still be deleted", () => {
  const root = linkedProject();
  expect(() => resolveForWriting(root, "config")).toThrow(/part of \.git/);
  expect(resolveEntry(root, "config")).toBe(path.join(root, "config"));
  expect(resolveEntry(root, "outer")).toBe(path.join(root, "outer"));
});
