import { existsSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { contentsOf, openProject, revision } from "../../../tests/support/host";
import { makeFolder } from "../../../tests/support/project";
import { claim } from "../records/claims";
import { DataFolder } from "../records/data-folder";

const LOG = ".tortuga/changes/0123456789abcdef";

const lines = (...steps) => steps.map((step) => `${JSON.stringify({ format: 1, ...step })}\n`).join("");

const wrote = (path, before, after) => ({
  type: "write",
  path,
  name: path,
  before: before === null ? null : revision(before),
  after: revision(after),
});

const HALF_DONE = {
  a: "new A",
  b: "new B",
  [`${LOG}/pending`]: `${lines(wrote("a", "A", "new A"), wrote("b", "B", "new B"))}{"format":1,"ty`,
  [`${LOG}/0.old`]: "A",
  [`${LOG}/1.old`]: "B",
};

test("an unfinished change is rolled back, and what it wrote goes to the history", async () => {
  const { root, at, history } = await openProject(HALF_DONE);

  expect(contentsOf(root)).toEqual({ a: "A", b: "B" });
  expect(await history()).toEqual(["discarded a: new A", "discarded b: new B"]);
  expect(existsSync(at(LOG))).toBe(false);
});

test("a file edited since stays as it is, and its old version goes to the history", async () => {
  const { root, history } = await openProject({ ...HALF_DONE, b: "edited by hand" });

  expect(contentsOf(root)).toEqual({ a: "A", b: "edited by hand" });
  expect(await history()).toContain("saved b: B");
});

test("a move or a deletion is not undone over a file made since", async () => {
  const { root, history } = await openProject({
    a: "made since",
    b: "made since",
    moved: "A",
    [`${LOG}/pending`]: lines({ type: "move", path: "a", to: "moved" }, { type: "remove", path: "b" }),
    [`${LOG}/1.old`]: "B",
  });

  expect(contentsOf(root)).toEqual({ a: "made since", b: "made since", moved: "A" });
  expect(await history()).toEqual(["deleted b: B"]);
});

test("a change that another host is still making is left to it", async () => {
  const root = makeFolder(HALF_DONE);
  const lock = claim(new DataFolder(root), "lock");
  const list = vi.spyOn(DataFolder.prototype, "list");
  onTestFinished(() => list.mockRestore());
  const triesForLock = () => list.mock.calls.filter(([folder]) => folder === "live").length;

  const opening = openProject(root);
  await expect.poll(triesForLock).toBeGreaterThan(3);
  expect(contentsOf(root)).toEqual({ a: "new A", b: "new B" });

  lock.release();
  await opening;
  expect(contentsOf(root)).toEqual({ a: "A", b: "B" });
});

test("a log that came with the project reaches neither outside it nor into .git", async () => {
  const around = makeFolder({
    "outside/private": "mine",
    "game/.git/config": "config",
    [`game/${LOG}/pending`]: lines(
      { type: "remove", path: "../outside/planted" },
      { type: "remove", path: "door/planted" },
      { type: "remove", path: ".git/planted" },
      { type: "move", path: "taken", to: "../outside/private" },
      { type: "move", path: "taken", to: "door/private" },
      wrote("door/private", null, "mine"),
      wrote(".git/config", null, "config"),
    ),
    ...Object.fromEntries([0, 1, 2].map((index) => [`game/${LOG}/${index}.old`, "planted"])),
  });
  symlinkSync("../outside", path.join(around, "game/door"));

  const { at } = await openProject(path.join(around, "game"));
  expect(contentsOf(path.join(around, "outside"))).toEqual({ private: "mine" });
  expect(contentsOf(at(".git"))).toEqual({ config: "config" });
  expect([existsSync(at("taken")), existsSync(at(LOG))]).toEqual([false, false]);
});

test("a log from a later release is left alone", async () => {
  const later = lines({ ...wrote("a", "A", "new A"), format: 2 });
  const { root, at } = await openProject({ ...HALF_DONE, [`${LOG}/pending`]: later });

  expect(contentsOf(root)).toEqual({ a: "new A", b: "new B" });
  expect(contentsOf(at(LOG))).toEqual({ pending: later, "0.old": "A", "1.old": "B" });
});
