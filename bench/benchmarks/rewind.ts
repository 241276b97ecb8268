// Running ticks that nobody sees, in the preview's own worker: for a rewind, and for a replay.
import { readFileSync, realpathSync } from "node:fs";
import { CartBundler } from "../../electron/host/bundler/cart-bundler";
import { DiskFiles } from "../../electron/host/files/disk-files";
import { LiveBundler } from "../../electron/host/live/live-bundler";
import { loadProject } from "../../engine/formats/project/project";
import { parseReplay } from "../../engine/formats/replay/replay";
import type { Done } from "../../renderer/preview/messages/worker-messages";
import { CartWorker } from "../../renderer/preview/worker/cart-worker";
import type { TimedBenchmark } from "../benchmark";
import { medianTime } from "../measure";

const MINUTE = 3600;
const REPLAY = "tests/every-coin.replay";

export const results: TimedBenchmark = async () => {
  const root = realpathSync("examples/platformer");
  const { data } = loadProject(new DiskFiles(root));
  const { events } = parseReplay(readFileSync(`${root}/${REPLAY}`, "utf8"), REPLAY);
  const plain = new CartBundler(root);
  const { program } = await new LiveBundler(root, plain).build("main.ts");
  await plain.dispose();
  if (!program) throw new Error("The platformer does not build.");

  let last: Pick<Done, "tick" | "snapshots"> = { tick: 0, snapshots: [] };
  const worker = new CartWorker((message) => {
    if (message.type === "crashed") throw new Error(message.message);
    if (message.type === "done") last = message;
  });
  worker.obey({ type: "start", program, data, seed: 0, saved: {}, isExact: true });

  let first: number | undefined;
  async function playMinute(): Promise<number> {
    const start = performance.now();
    let from = first;
    do {
      const forget = last.snapshots.map(({ id }) => id).filter((id) => id !== first);
      worker.obey({ type: "advance", from, to: MINUTE, events, edits: [], quietUntil: MINUTE, forget });
      first ??= last.snapshots[0].id;
      from = undefined;
    } while (last.tick < MINUTE);
    return performance.now() - start;
  }

  const realTime = { against: "playing it", theirs: 60_000 };
  return [
    {
      work: "a minute of the platformer in a new worker, as for a replay (one sample)",
      ours: await playMinute(),
      ...realTime,
    },
    {
      work: "a minute of the platformer from a snapshot, as for a rewind",
      ours: await medianTime(playMinute),
      ...realTime,
      goal: 400,
    },
  ];
};
