// The templates follow edits to their maps' objects while they run.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DiskFiles } from "../../electron/host/files/disk-files";
import { loadProject } from "../../engine/formats/project/project";
import { parseReplay } from "../../engine/formats/replay/replay";
import { builderOf, LiveGame } from "../support/live";

// At each tick the start of the level is in view.
const GAMES = [
  ["platformer", "every-coin", "turtle", "palm", 120],
  ["top-down", "treasure", "start", "gem", 120],
  ["role-playing", "story", "spawn", "barrel", 180],
];

test.each(GAMES)(
  "%s shows a placed, moved or deleted object within two frames",
  async (name, replay, start, type, tick) => {
    const root = `examples/${name}`;
    const { data } = loadProject(new DiskFiles(root));
    const { seed = 0, events } = parseReplay(readFileSync(`${root}/tests/${replay}.replay`, "utf8"), replay);
    const program = await builderOf(root).live();
    const [edited, untouched] = [0, 1].map(() => new LiveGame(program, { data, seed, events }));
    const map = data.assets.find((entry) => entry.data.objects?.some((object) => object.type === start));
    const { x, y } = map.data.objects.find((object) => object.type === start);
    const near = (type, across) => ({
      type,
      name: "",
      x: x + across,
      y: y - 32,
      width: 16,
      height: 16,
      properties: {},
    });

    function differsWith(...added) {
      const entry = { ...map, data: { ...map.data, objects: [...added, ...map.data.objects] } };
      edited.edits.push({ tick: edited.tick, assets: [entry] });
      const [one, other] = [edited, untouched].map((game) => Buffer.from(game.play(2).picture.bytes));
      expect(edited.crash).toBeUndefined();
      return !one.equals(other);
    }

    for (const game of [edited, untouched]) game.play(tick);
    expect(differsWith(near("nonsense", 48))).toBe(false);
    expect(differsWith(near(type, 48))).toBe(true);
    expect(differsWith(near(type, -4000))).toBe(false);
    expect(differsWith(near(type, 48))).toBe(true);

    const placed = edited.snapshots.at(-1);
    expect(differsWith()).toBe(false);

    edited.goBackTo(placed);
    edited.play(untouched.tick - edited.tick);
    expect(differsWith()).toBe(false);
  },
);
