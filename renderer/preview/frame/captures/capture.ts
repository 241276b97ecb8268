// Makes the files that the studio asks the frame for.

import { SoundLibrary } from "../../../../engine/audio/library";
import { TICKS_PER_SECOND } from "../../../../engine/base/clock";
import { parseReplay, printReplay } from "../../../../engine/formats/replay/replay";
import { printSoundChecks, SoundChecks } from "../../../../engine/formats/replay/sound-checks";
import { GifWriter } from "../../../../engine/formats/writers/gif";
import { framePng } from "../../../../engine/formats/writers/png";
import { copyPicture } from "../../../../engine/graphics/picture";
import type { Captured, CaptureRequest, Crash } from "../../messages/frame-messages";
import type { Shot } from "../../messages/worker-messages";
import { History } from "../session/history";
import type { Session } from "../session/session";
import type { Surroundings } from "../session/surroundings";
import { photograph } from "./photographer";

const GIF_TICKS = 10 * TICKS_PER_SECOND;
/** Encoding stops after this long to let the game play on. */
const SLICE_MILLISECONDS = 8;

async function recentGif({ timeline }: Session, { time }: Surroundings): Promise<Uint8Array[]> {
  // The newest tick may still be on its way.
  const stretches = [0, 1, 2, 3, 4, 5].map((late) =>
    timeline.frames.leadingUpTo(timeline.tick - late, GIF_TICKS),
  );
  const pictures = (stretches.find((shots) => shots.length > 0) ?? []).map(({ picture }) =>
    copyPicture(picture),
  );
  if (pictures.length === 0) return [];

  const gif = new GifWriter();
  let sliceBegan = time.now();
  for (const picture of pictures) {
    gif.add(picture, 1 / TICKS_PER_SECOND);
    if (time.now() - sliceBegan < SLICE_MILLISECONDS) continue;

    await new Promise<void>((resume) => time.after(0, resume));
    sliceBegan = time.now();
  }
  return [gif.finish()];
}

function pngOf(shot?: Shot): Uint8Array | undefined {
  return shot && framePng(shot.picture);
}

/** A replay's text, its sound's checksums, and then the PNG of each check that it reaches on the present code. */
async function replayTest(
  checks: number[],
  { timeline, program, data }: Session,
  surroundings: Surroundings,
): Promise<Captured> {
  const { recording, history } = timeline;
  const replay = { ...recording.toReplay(checks, data.settings), start: recording.start?.cellIn(data) };
  const library = new SoundLibrary(() => {});
  await library.load(data.assets);

  const sound = new SoundChecks(library, checks);
  const wasEdited = history.edits.some(({ act, assets }) => act !== undefined || assets);
  const [shots, asPlayed] = await Promise.all([
    photograph(replay, new History(program, data), surroundings, { hear: (mix) => sound.hear(mix) }),
    wasEdited
      ? photograph(
          { ...replay, start: recording.start?.cellIn(history.data), checks: checks.slice(-1) },
          history,
          surroundings,
        )
      : undefined,
  ]);

  const texts = [printReplay(replay), printSoundChecks(sound.sums)].map((text) =>
    new TextEncoder().encode(text),
  );
  const endsDifferently = asPlayed && String(pngOf(asPlayed[0])) !== String(pngOf(shots[checks.length - 1]));
  return { files: [...texts, ...shots.map(({ picture }) => framePng(picture))], endsDifferently };
}

/** Five seconds, with the presses that get a new player past most title screens. */
const TRIAL = "60 +start\n64 -start\n120 +primary\n124 -primary\ncheck 300\n";

/** Plays the game from its start, with nothing saved, as someone who is given the export will. */
async function trial({ program, data }: Session, surroundings: Surroundings): Promise<Captured> {
  let crash: Crash | undefined;
  const startTime = data.settings.clock === "real" ? surroundings.realTime() : undefined;
  const replay = { ...parseReplay(TRIAL, "trial"), seed: surroundings.newSeed(), startTime };
  const onCrash = (stopped: Crash): void => {
    crash = stopped;
  };

  await photograph(replay, new History(program, data), surroundings, { onCrash });
  return { files: [], crash };
}

/** It has no files if there is nothing to take. */
export async function capture(
  request: CaptureRequest,
  session: Session,
  surroundings: Surroundings,
): Promise<Captured> {
  if (request.what === "trial") return trial(session, surroundings);
  if (request.what === "gif") return { files: await recentGif(session, surroundings) };
  if (request.what === "replay") return replayTest(request.checks, session, surroundings);
  return { files: session.shown ? [framePng(session.shown.picture)] : [] };
}
