import { spawnSync } from "node:child_process";
import { readdirSync, utimesSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { makeFolder, makeProject } from "../../../tests/support/project";
import { draftBeside } from "../write-file";
import { exportGame } from "./export-game";

test("an export removes the drafts of killed ones, and nothing else", async () => {
  const dead = spawnSync(process.execPath, ["--version"]).pid;
  const live = path.basename(draftBeside("game.html"));
  const [old, recent] = ["a", "b"].map((digit) => `.${digit.repeat(16)}.tortuga-draft`);
  const folder = makeFolder({
    [live]: "",
    [live.replace(String(process.pid), String(dead))]: "",
    [old]: "",
    [recent]: "",
    [`.tortuga-draft-${dead}-abc123/new/game`]: "",
    [`.tortuga-draft-${dead}-midway/new/game`]: "",
    [`.tortuga-draft-${dead}-midway/old/manual.txt`]: "",
    "mine.tortuga-draft": "",
  });
  utimesSync(path.join(folder, old), 0, 0);

  await exportGame({ root: makeProject(), target: "html", out: path.join(folder, "game.html") });
  expect(readdirSync(folder).sort()).toEqual(
    [live, recent, `.tortuga-draft-${dead}-midway`, "game.html", "mine.tortuga-draft"].sort(),
  );
});
