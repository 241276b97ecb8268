import { existsSync, readdirSync } from "node:fs";
import { expect, it } from "vitest";
import catalog from "../examples/catalog.json";
import { tortuga } from "./support/command";

const names = readdirSync("examples", { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

it("lists every example in the catalogue", () => {
  expect(catalog.map(({ id }) => id).sort()).toEqual(names.sort());
});

it("has a thumbnail of each for the gallery, and the templates", () => {
  expect(names.filter((name) => !existsSync(`examples/${name}/thumbnail.png`))).toEqual([]);
  expect(
    catalog
      .filter(({ template }) => template)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(["blank", "cards", "platformer", "role-playing", "shader", "top-down"]);
});

it.each(names)("%s has a replay, and plays it as it was saved", async (name) => {
  expect(await tortuga(["test", `examples/${name}`])).toMatch(/^[1-9]\d* passed, 0 failed$/m);
});
