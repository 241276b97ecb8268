import { once } from "node:events";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { startCommand } from "../support/command";
import { makeProject } from "../support/project";

const FILES = {
  "game.wad": "backgrounds: { level: art/level.map }",
  "art/level.map": "..\n",
  "sprite.spr": "",
};

test.each([
  ["game.wad", { wad: "game.wad" }],
  ["run .", { view: "play" }],
  ["spritely -sprite art/new.spr", { open: "art/new.spr", as: "sprite" }],
  ["spritely", { open: "sprite-2.spr", as: "sprite" }],
  ["mapviewer -wad game.wad -key level", { open: "art/level.map" }],
])("tortuga %s opens the studio on the right thing", async (line, expected) => {
  const project = makeProject({}, FILES);
  const child = startCommand([...line.split(" "), "--no-open"], { cwd: project });
  const [address] = await once(createInterface(child.stdout), "line");

  const launch = Object.fromEntries(new URLSearchParams(new URL(address).hash.slice(1)));
  expect(launch).toMatchObject({ project, ...expected });
});
