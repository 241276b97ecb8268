import { readdirSync, renameSync, statSync, symlinkSync, truncateSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { contentsOf, openProject, write } from "../../../tests/support/host";
import { makeFolder } from "../../../tests/support/project";
import { surplusVersions } from "./history-bounds";

const MEBI = 1024 * 1024;

test("a deleted folder's files are each in the history", async () => {
  const { root, change, history } = await openProject({ "art/a": "A", "art/deep/.b": "B" });

  await change({ type: "remove", path: "art" });
  expect(contentsOf(root)).toEqual({});
  expect((await history()).toSorted()).toEqual(["deleted art/a: A", "deleted art/deep/.b: B"]);
});

test("a file keeps its hundred latest saves, and they push out no discarded edit", async () => {
  const { root, call, change, history } = await openProject({ a: "0" });
  await call("history.keep", { project: root, path: "a", base64: btoa("given up") });

  await change(...Array.from({ length: 103 }, (_, n) => write("a", `${n + 1}`, `${n}`)));
  const versions = await history();
  expect(versions).toHaveLength(101);
  expect([versions[0], ...versions.slice(-2)]).toEqual([
    "saved a: 102",
    "saved a: 3",
    "discarded a: given up",
  ]);
  expect(await call("history.list", { project: root, path: "b" })).toEqual([]);
});

test("the oldest versions go once there are 128 MB, and so do those from the future", () => {
  const versions = [9e14, 6, 5, 4, 3, 2, 1].map((time) => ({
    id: `${time}`,
    time,
    size: 30 * MEBI,
    reason: "saved" as const,
    pathHash: `${time}`,
  }));
  expect(surplusVersions(versions).map(({ time }) => time)).toEqual([2, 1, 9e14]);
});

async function deleteLargeFile(moveToTrash?) {
  const { at, change } = await openProject({ "film.webm": "" }, { platform: { moveToTrash } });
  truncateSync(at("film.webm"), 300 * MEBI);
  await change({ type: "remove", path: "film.webm" });
  return readdirSync(at(".tortuga/trash")).map((name) => at(`.tortuga/trash/${name}/film.webm`));
}

test("a file too large for the history goes to the system's trash", async () => {
  const trash = makeFolder();
  const kept = await deleteLargeFile(async (file) => renameSync(file, path.join(trash, path.basename(file))));

  expect(kept).toEqual([]);
  expect(statSync(path.join(trash, "film.webm")).size).toBe(300 * MEBI);
});

test.each([
  ["there is none", undefined],
  ["it fails", () => Promise.reject(new Error("no trash on this disk"))],
])("it stays in the project's own trash when %s", async (_, moveToTrash) => {
  const [kept] = await deleteLargeFile(moveToTrash);
  expect(statSync(kept).size).toBe(300 * MEBI);
});

test("a history that came with the project cannot show other files", async () => {
  const id = "1-saved-4-0123456789ab-01234567";
  const elsewhere = makeFolder({ private: "mine" });
  const { root, at, call } = await openProject({
    a: "A",
    [`.tortuga/history/${id}.json`]: '{"format":1,"path":"a"}',
  });
  symlinkSync(path.join(elsewhere, "private"), at(`.tortuga/history/${id}`));

  expect(await call("history.list", { project: root })).toEqual([]);
  for (const asked of [id, "../../a"]) {
    await expect(call("history.read", { project: root, id: asked })).rejects.toMatchObject({
      code: "refused",
    });
  }
});
