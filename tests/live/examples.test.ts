// Every example, played by each of its replays, shows the same in the studio's build as in the plain one.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { DiskFiles } from "../../electron/host/files/disk-files";
import { loadProject } from "../../engine/formats/project/project";
import { parseReplay } from "../../engine/formats/replay/replay";
import { Random } from "../../engine/math/random";
import { builderOf, LiveGame } from "../support/live";

const REPLAYS = readdirSync("examples", { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".replay"));

function seenIn({ picture }) {
  return createHash("sha1").update(picture.bytes).update(picture.palette).digest("hex");
}

/** The same code, in a form that the game has to take for new. */
function touched(program) {
  const modules = Object.entries(program.modules).map(([id, module]) => [
    id,
    { ...module, code: `${module.code};` },
  ]);
  return { ...program, modules: Object.fromEntries(modules) };
}

test.each(REPLAYS)("%s, with the same code swapped in and with steps back at random ticks", async (name) => {
  const root = `examples/${name.split("/")[0]}`;
  const { data } = loadProject(new DiskFiles(root));
  const { seed = 0, saved, events, checks } = parseReplay(readFileSync(`examples/${name}`, "utf8"), name);
  const builder = builderOf(root);
  const program = await builder.live();
  expect(program.isPlain).toBeUndefined();

  const [live, plain] = [program, await builder.plain()].map(
    (one) => new LiveGame(one, { data, seed, saved, events }),
  );
  const random = new Random(name.length);

  for (const check of checks) {
    const ticksBefore = random.integer(0, check - live.tick);
    if (ticksBefore > 0) live.play(ticksBefore);
    const expected = seenIn(plain.play(check + 1 - plain.tick));

    live.edit(touched(program));
    expect(seenIn(live.play(check + 1 - live.tick))).toEqual(expected);
    expect(live.misses).toEqual([]);

    live.goBackTo(live.snapshots.findLast(({ edits }) => edits < live.answer.edits));
    live.program = program;
    live.snapshots = [];
    expect(seenIn(live.play(check + 1 - live.tick))).toEqual(expected);
  }
});
