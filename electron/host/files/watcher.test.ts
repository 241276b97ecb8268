import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { contentsOf, openProject, write } from "../../../tests/support/host";
import { makeFolder, writeFiles } from "../../../tests/support/project";
import { ProjectWatcher } from "./watcher";

vi.mock("node:fs", async (original) => {
  const real = await original<typeof fs>();
  return { ...real, watch: vi.fn(real.watch) };
});

function watch(source) {
  const root = typeof source === "string" ? source : makeFolder(source);
  const batches = [];
  /** What a page that reads each reported file would believe. */
  const seen = {};

  const watcher = new ProjectWatcher(root, (changes) => {
    batches.push(changes);
    const contents = contentsOf(root);
    for (const name of changes.paths) seen[name] = contents[name];
  });
  onTestFinished(() => watcher.close());

  const next = async () => {
    await expect.poll(() => batches.length).toBeGreaterThan(0);
    return batches.shift();
  };
  return { root, seen, next, at: (name) => path.join(root, name) };
}

test("a save by rename is a change to the file, again and again", async () => {
  const { at, next } = watch({ "src/a.ts": "0" });

  for (const text of ["1", "2", "3"]) {
    fs.writeFileSync(at("src/a.ts.new"), text);
    fs.renameSync(at("src/a.ts.new"), at("src/a.ts"));
    expect(await next()).toEqual({ paths: ["src/a.ts"], tree: false });
  }
});

test("the last of several quick writes is never missed", async () => {
  const { at, seen } = watch({ a: "" });

  // The gap is the input, not a wait: it puts the second write before, at and after the end of a batch.
  for (let gap = 0; gap <= 30; gap += 2) {
    fs.writeFileSync(at("a"), "early");
    await sleep(gap);
    fs.writeFileSync(at("a"), `${gap}`.padEnd(5));
    await expect.poll(() => seen.a).toBe(`${gap}`.padEnd(5));
  }
});

test("a checkout is one batch, and a folder that it makes anew is still watched", async () => {
  const files = (text) => Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`art/deep/${n}`, text]));
  const { root, at, next } = watch({ ...files("old"), "art/gone": "" });

  fs.rmSync(at("art"), { recursive: true });
  writeFiles(root, files("newer"));
  const { paths, tree } = await next();
  expect(paths).toEqual(expect.arrayContaining([...Object.keys(files("")), "art/gone"]));
  expect(tree).toBe(true);

  fs.writeFileSync(at("art/deep/later"), "");
  expect(await next()).toEqual({ paths: ["art/deep/later"], tree: true });
});

test("a renamed folder is followed under its new name", async () => {
  const { at, next } = watch({ "old/deep/a": "" });

  fs.renameSync(at("old"), at("new"));
  expect((await next()).paths).toEqual(["new", "new/deep", "new/deep/a", "old", "old/deep", "old/deep/a"]);

  fs.writeFileSync(at("new/deep/a"), "A");
  expect(await next()).toEqual({ paths: ["new/deep/a"], tree: false });
});

test("a file changes under the name of a link to it too", async () => {
  const root = makeFolder({ "art/a": "" });
  fs.symlinkSync("art/a", path.join(root, "link"));
  const { at, next } = watch(root);

  fs.writeFileSync(at("art/a"), "A");
  expect((await next()).paths).toEqual(["art/a", "link"]);
});

test("it looks for itself when the system has no watches left", async () => {
  vi.mocked((await import("node:fs")).watch).mockImplementationOnce(() => {
    throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
  });
  const { at, next } = watch({ a: "" });

  fs.writeFileSync(at("a"), "A");
  expect(await next()).toEqual({ paths: ["a"], tree: false });
});

test("a page hears of a save, and nothing of drafts, hidden files or packages", async () => {
  const { root, change, subscribe } = await openProject({ a: "A" });
  const events = await subscribe("w", root);
  expect(events.first).toEqual({ type: "ready" });

  writeFiles(root, { ".git/index": "", "node_modules/x/index.js": "" });
  await change(write("a", "B", "A"));
  expect(await events.next()).toEqual({ type: "files", paths: ["a"], tree: false });
});
