import { readdirSync, readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { buildProject } from "../electron/host/bundler/build-project";
import { Console } from "../engine/console/console";
import { ReplayCursor } from "../engine/console/replay";
import { parseReplay } from "../engine/formats/replay/replay";
import { loadCart } from "../engine/loading/load-cart";
import catalog from "../examples/catalog.json";

/** The sound of every tick, and the frame of every seventh. */
function play({ data, cart }, { seed = 0, saved, events, checks }, isUnseen) {
  const game = new Console({ data, seed, saved });
  const input = new ReplayCursor(events);
  const ticks = Math.max(events.at(-1)?.tick ?? 0, ...checks, 30) + 1;
  const seen = [];

  game.boot(() => loadCart(cart.code, { log() {} }));
  while (game.tick < ticks) {
    game.step(input.at(game.tick), { isUnseen });
    seen.push(crc32(JSON.stringify(game.mix())));
    if (game.tick % 7 > 0) continue;

    const { bytes, palette } = game.picture();
    seen.push(crc32(bytes), crc32(palette));
  }
  return seen;
}

test.each(catalog.map(({ id }) => id))(
  "%s has the same frames and sound when its ticks are unseen",
  async (id) => {
    const root = `examples/${id}`;
    const project = await buildProject({ root });
    const files = readdirSync(root, { recursive: true }).filter((file) => file.endsWith(".replay"));
    expect(files).not.toEqual([]);

    for (const file of files) {
      const replay = parseReplay(readFileSync(`${root}/${file}`, "utf8"), file);
      expect(play(project, replay, true)).toEqual(play(project, replay, false));
    }
  },
);
