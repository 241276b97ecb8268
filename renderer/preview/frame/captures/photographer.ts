import type { Mix } from "../../../../engine/audio/mix";
import { TICKS_PER_SECOND } from "../../../../engine/base/clock";
import type { Replay } from "../../../../engine/console/replay";
import type { Crash } from "../../messages/frame-messages";
import type { Shot } from "../../messages/worker-messages";
import type { History } from "../session/history";
import { Recording } from "../session/recording";
import { Run } from "../session/run";
import type { Surroundings } from "../session/surroundings";

const NO_OVERLAYS = { fps: false, pipeline: false, palette: false };

interface Listeners {
  hear?(mix: Mix): void;
  onCrash?(crash: Crash): void;
}

/**
 * Plays a replay in a worker of its own, as `tortuga test` will, and gives the frames of its checks.
 * If the cart crashes, those are the ones before the crash.
 */
export function photograph(
  replay: Replay,
  history: History,
  surroundings: Surroundings,
  { hear = () => {}, onCrash }: Listeners = {},
): Promise<Shot[]> {
  const recording = Recording.of(replay);
  recording.seen = recording.length;
  const shots: Shot[] = [];

  return new Promise((resolve) => {
    new Run(
      history,
      recording,
      { ...surroundings, log() {} },
      {
        crashed(run, crash) {
          onCrash?.(crash);
          run.stop();
          resolve(shots);
        },
        done(run, answer, mixes) {
          for (const mix of mixes) hear(mix);
          shots.push(...answer.shots);
          const from = replay.checks.at(shots.length);
          if (from === undefined) {
            run.stop();
            resolve(shots);
          } else {
            recording.playhead = from + 1;
            run.advance({ from, overlays: NO_OVERLAYS, fps: TICKS_PER_SECOND, revision: 0, hearsAll: true });
          }
        },
      },
      true,
    );
  });
}
