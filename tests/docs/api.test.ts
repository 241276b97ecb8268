import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { apiPages } from "../../build/api/pages";
import { readPublicApi, snapshotOf } from "../../build/api/public-api";

const api = await readPublicApi();
const read = (file) => readFileSync(file, "utf8").replaceAll("\r", "");
const snapshot = read("tests/docs/public-api.txt").trimEnd().split("\n");

test("no public name is gone or changed, since carts depend on them", () => {
  const now = new Set(snapshotOf(api));
  expect(snapshot.filter((line) => !now.has(line))).toEqual([]);
});

test("a new public name is in the snapshot: run `npm run api`", () => {
  expect(snapshotOf(api).filter((line) => !snapshot.includes(line))).toEqual([]);
});

test("the snapshot has inherited members, and nothing internal", () => {
  expect(snapshot).toContain(
    "tortuga Surface: fillRect(x: number, y: number, width: number, height: number, color: Color): void",
  );
  expect(snapshot.join("\n")).not.toMatch(/PixelStore|ticksDone|Game: constructor/);
});

test("the reference is what the doc comments say: run `npm run api`", () => {
  const stale = Object.entries(apiPages(api)).filter(([file, text]) => read(file) !== text);
  expect(stale.map(([file]) => file)).toEqual([]);
});

test("every public name and member has a doc comment", () => {
  const undocumented = api
    .filter(({ entryPoint }) => entryPoint)
    .flatMap((entry) =>
      [entry, ...entry.members].filter(({ doc }) => !doc).map(({ name }) => `${entry.name}.${name}`),
    );
  expect(undocumented).toEqual([]);
});
