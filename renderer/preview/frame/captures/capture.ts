// Makes the files that the studio asks the frame for.
import { SoundLibrary } from "../../../../engine/audio/library";
import { TICKS_PER_SECOND } from "../../../../engine/base/clock";
import { printReplay } from "../../../../engine/formats/replay/replay";
import { printSoundChecks, SoundChecks } from "../../../../engine/formats/replay/sound-checks";
import { GifWriter } from "../../../../engine/formats/writers/gif";
import { framePng } from "../../../../engine/formats/writers/png";
import { copyPicture } from "../../../../engine/graphics/picture";
import type { CaptureRequest } from "../../messages/frame-messages";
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

/** One picture; or a replay's text, its sound's checksums, and then the PNG of each check that it reaches. None if there is nothing to take. */
export async function capture(
  request: CaptureRequest,
  session: Session,
  surroundings: Surroundings,
): Promise<Uint8Array[]> {
  if (request.what === "gif") return recentGif(session, surroundings);
  if (request.what === "screenshot") return session.shown ? [framePng(session.shown.picture)] : [];

  const replay = session.timeline.recording.toReplay(request.checks);
  const library = new SoundLibrary(() => {});
  await library.load(session.data.assets);

  const sound = new SoundChecks(library, replay.checks);
  const shots = await photograph(replay, session, surroundings, (mix) => sound.hear(mix));
  const texts = [printReplay(replay), printSoundChecks(sound.sums)].map((text) =>
    new TextEncoder().encode(text),
  );
  return [...texts, ...shots.map(({ picture }) => framePng(picture))];
}
