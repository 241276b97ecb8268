import { expect, test } from "vitest";
import { makeFolder } from "../../../tests/support/project";
import { exportGame } from "./export-game";

test("an export says what takes the room in its page, largest first", async () => {
  const out = `${makeFolder()}/game.html`;
  const { size, shares } = await exportGame({ root: "examples/platformer", target: "html", out });
  const sizes = shares.map(({ bytes }) => bytes);

  expect(shares.map(({ name }) => name)).toEqual(expect.arrayContaining(["Engine", "Code", "sprite turtle"]));
  expect(sizes).toEqual(sizes.toSorted((one, other) => other - one));
  expect([sizes.reduce((sum, bytes) => sum + bytes), sizes.at(-1) > 0]).toEqual([size, true]);
  expect(shares.find(({ name }) => name === "Page and licences").bytes).toBeLessThan(size / 20);
});
