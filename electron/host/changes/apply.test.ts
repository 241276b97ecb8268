import { chmodSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { open } from "node:fs/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { contentsOf, openProject, revision, write } from "../../../tests/support/host";
import { makeFolder } from "../../../tests/support/project";

test("a save gives the new revision, and keeps the mode and the previous version", async () => {
  const { root, at, change, history } = await openProject({ "a.ts": "one" });
  chmodSync(at("a.ts"), 0o764);

  expect(await change(write("a.ts", "two", "one"))).toEqual({ "a.ts": revision("two") });
  expect(contentsOf(root)).toEqual({ "a.ts": "two" });
  expect(statSync(at("a.ts")).mode & 0o777).toBe(0o764);
  expect(await history()).toEqual(["saved a.ts: one"]);
  expect(readFileSync(at(".tortuga/.gitignore"), "utf8")).toBe("*\n");
});

test("saving through a link keeps the link", async () => {
  const { at, change } = await openProject({ "art/real.spr": "one" });
  symlinkSync("art/real.spr", at("link.spr"));

  await change(write("link.spr", "two", "one"));
  expect(lstatSync(at("link.spr")).isSymbolicLink()).toBe(true);
  expect(readFileSync(at("art/real.spr"), "utf8")).toBe("two");
});

test("every conflict is named, and nothing is written", async () => {
  const files = { a: "theirs", b: "same", c: "there" };
  const { root, change } = await openProject(files);

  const saving = change(
    write("a", "1", "mine"),
    write("b", "2", "same"),
    write("c", "3"),
    write("d", "4", "x"),
  );
  await expect(saving).rejects.toMatchObject({ code: "conflict", paths: ["a", "c", "d"] });
  expect(contentsOf(root)).toEqual(files);
});

test("of many saves from one revision through two hosts, one wins", async () => {
  const first = await openProject({ a: "start" });
  const hosts = [first, await openProject(first.root)];

  const saves = Array.from({ length: 10 }, (_, n) => hosts[n % 2].change(write("a", `${n}`, "start")));
  const outcomes = (await Promise.allSettled(saves)).map((outcome) => outcome.reason?.code ?? "saved");
  expect(outcomes.toSorted()).toEqual([...Array(9).fill("conflict"), "saved"]);
  expect(contentsOf(first.root)).toEqual({ a: `${outcomes.indexOf("saved")}` });
});

test("changes apply in order, each on what the earlier ones left", async () => {
  const { root, change } = await openProject({ "art/game.wad": "old", a: "A", b: "B" });

  await change(
    write("art/game.wad", "new", "old"),
    { type: "move", path: "art", to: "deep/assets" },
    { type: "remove", path: "b" },
    { type: "move", path: "a", to: "b" },
    write("a", "fresh"),
    { type: "folder", path: "empty" },
  );
  expect(contentsOf(root)).toEqual({
    "deep/": "",
    "deep/assets/": "",
    "deep/assets/game.wad": "new",
    "empty/": "",
    a: "fresh",
    b: "A",
  });
});

test("a late failure undoes all that came before", async () => {
  const { root, change, history } = await openProject({ a: "A", b: "B", c: "C", "art/d": "D" });
  const before = contentsOf(root);

  const changing = change(
    write("a", "changed", "A"),
    write("new/deep/e", "E"),
    { type: "move", path: "a", to: "moved/a" },
    { type: "remove", path: "art" },
    { type: "move", path: "b", to: "c" },
  );
  await expect(changing).rejects.toMatchObject({ message: "c already exists. Choose another name." });
  expect(contentsOf(root)).toEqual(before);
  expect(await history()).toEqual([]);
});

test("a name can change its case alone, but a folder cannot enter itself", async () => {
  const { root, change } = await openProject({ "art/hero.spr": "H" });

  await change({ type: "move", path: "art/hero.spr", to: "art/Hero.spr" });
  await expect(change({ type: "move", path: "art", to: "art/in" })).rejects.toMatchObject({
    code: "refused",
  });
  expect(contentsOf(root)).toEqual({ "art/": "", "art/Hero.spr": "H" });
});

test.each([
  ["art/a", 0o444, "art/a is read-only. Make it writable and try again."],
  ["art", 0o555, "The folder that holds art/a is read-only. Make it writable and try again."],
])("a read-only %s gives a clear sentence", async (name, mode, message) => {
  const { root, at, change } = await openProject({ "art/a": "one" });
  chmodSync(at(name), mode);
  onTestFinished(() => chmodSync(at(name), 0o755));

  await expect(change(write("art/a", "two", "one"))).rejects.toEqual({ code: "refused", message });
  expect(contentsOf(root)).toEqual({ "art/": "", "art/a": "one" });
});

test("a disk that fills up midway gives a clear sentence, and the old files stay", async () => {
  const { root, at, change } = await openProject({ a: "A", b: "B" });
  const handle = await open(at("a"));
  const prototype = Object.getPrototypeOf(handle);
  await handle.close();

  const { writeFile } = prototype;
  let full = false;
  const filling = vi.spyOn(prototype, "writeFile").mockImplementation(async function (bytes) {
    full ||= String(bytes) === "too much";
    if (full) throw Object.assign(new Error("ENOSPC"), { code: "ENOSPC" });
    return writeFile.call(this, bytes);
  });
  onTestFinished(() => filling.mockRestore());

  await expect(change(write("a", "fits", "A"), write("b", "too much", "B"))).rejects.toEqual({
    code: "failed",
    message: "Could not save b: the disk is full. Free some space and try again.",
  });
  expect(contentsOf(root)).toEqual({ a: "A", b: "B" });
});

test("a read-only project opens and reads, and nothing is put in it", async () => {
  const root = makeFolder({ a: "A" });
  chmodSync(root, 0o555);
  onTestFinished(() => chmodSync(root, 0o755));
  const { call, change, subscribe } = await openProject(root);

  expect((await subscribe("w", root)).first).toEqual({ type: "ready" });
  expect(await call("journal.recover", { project: root, window: "w" })).toEqual([]);
  expect(await call("files.read", { project: root, paths: ["a"] })).toMatchObject([{ base64: btoa("A") }]);
  await expect(change(write("a", "B", "A"))).rejects.toMatchObject({
    message: expect.stringMatching(/read-only/),
  });
  expect(readdirSync(root)).toEqual(["a"]);
});

test.each([".tortuga", ".tortuga/changes", ".tortuga/live"])("a link at %s is not followed", async (name) => {
  const elsewhere = makeFolder();
  const { at, change } = await openProject({ a: "A" });
  if (name !== ".tortuga") mkdirSync(at(".tortuga"));
  symlinkSync(elsewhere, at(name));

  await expect(change(write("a", "B", "A"))).rejects.toMatchObject({
    message: expect.stringMatching(/is a link or a file/),
  });
  expect(readdirSync(elsewhere)).toEqual([]);
});
