import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, renameSync, rmSync, utimesSync } from "node:fs";
import { expect, test } from "vitest";
import { openProject } from "../../../tests/support/host";

const edit = (path: string, text: string) => ({ path, text, base: null });

async function studio(source?) {
  const opened = await openProject(source);
  const project = opened.root;
  return {
    ...opened,
    update: (window, entries, clean = []) =>
      opened.call("journal.update", { project, window, entries, clean }),
    recover: (window) => opened.call("journal.recover", { project, window }),
    connect: (window) => opened.subscribe(window, project),
  };
}

test("a reloaded page gets its own edits back, less those it has saved", async () => {
  const { update, recover, connect } = await studio();
  await connect("one");
  await update("one", [edit("a", "first"), edit("b", "B")]);
  await update("one", [edit("a", "second \ud800 é")], ["b"]);

  expect(await recover("one")).toEqual([edit("a", "second \ud800 é")]);
});

test.each(["the same", "another"])(
  "a window on %s host takes over edits once their window is gone",
  async (which) => {
    const first = await studio();
    const second = which === "another" ? await studio(first.root) : first;
    const connection = await first.connect("one");
    await first.update("one", [edit("a", "A")]);

    await second.connect("two");
    expect(await second.recover("two")).toEqual([]);

    await connection.close();
    expect(await second.recover("two")).toEqual([edit("a", "A")]);
    expect(await first.recover("three")).toEqual([]);

    await second.update("two", [], ["a"]);
    expect(await second.recover("two")).toEqual([]);
  },
);

test("a reloading window stays connected when its old connection ends late", async () => {
  const { update, recover, connect } = await studio();
  const old = await connect("one");
  await update("one", [edit("a", "A")]);
  await connect("one");
  await old.close();

  expect(await recover("two")).toEqual([]);
});

test.each(["died", "fell silent"])("a window counts as gone when its host %s", async (fate) => {
  const first = await studio();
  await first.connect("one");
  await first.update("one", [edit("a", "A")]);

  const [name] = readdirSync(first.at(".tortuga/live"));
  const place = (file) => first.at(`.tortuga/live/${file}`);
  const { pid } = spawnSync(process.execPath, ["--version"]);
  const second = await studio(first.root);

  if (fate === "died") renameSync(place(name), place(name.replace(`.${process.pid}.`, `.${pid}.`)));
  else utimesSync(place(name), 0, 0);
  expect(await second.recover("two")).toEqual([edit("a", "A")]);
});

test("of two dead windows' edits to one file, the newer returns and the other goes to the history", async () => {
  const { update, recover, history } = await studio();
  await update("x", [edit("a", "older"), edit("b", "same")]);
  await expect.poll(() => Date.now()).toBeGreaterThan(Date.now());
  await update("y", [edit("a", "newer"), edit("b", "same")]);

  const entries = await recover("z");
  expect(entries.map(({ text }) => text).toSorted()).toEqual(["newer", "same"]);
  expect(await history()).toEqual(["discarded a: older"]);
});

test("records that are damaged, from a later release or for forbidden paths are left alone", async () => {
  const record = (path, format = 1) => JSON.stringify({ format, ...edit(path, "text"), time: 1 });
  const { at, recover } = await studio({
    ".tortuga/journal/w.1.json": "{",
    ".tortuga/journal/w.2.json": record("a", 2),
    ".tortuga/journal/w.3.json": record("../a"),
    ".tortuga/journal/w.4.json": record(".git/config"),
    ".tortuga/journal/w.5.json": record("good"),
  });

  expect(await recover("new")).toEqual([edit("good", "text")]);
  expect(readdirSync(at(".tortuga/journal"))).toHaveLength(5);
});

test("a change to several files comes back whole, though its update stopped halfway", async () => {
  const { update, recover, at } = await studio();
  const bundles = [{ id: "remap", label: "Sort colours", spansArt: true }];
  const entries = ["a", "b"].map((path) => ({ ...edit(path, "new"), bundles }));

  // A folder in the place of the second record stops the update after the first.
  await update("one", [edit("b", "old")]);
  const second = at(`.tortuga/journal/${readdirSync(at(".tortuga/journal"))[0]}`);
  rmSync(second);
  mkdirSync(`${second}/in-the-way`, { recursive: true });
  await expect(update("one", entries)).rejects.toBeDefined();
  rmSync(second, { recursive: true });

  expect((await recover("two")).toSorted((one, other) => one.path.localeCompare(other.path))).toEqual(
    entries,
  );
});
