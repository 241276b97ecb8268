// A sound on its own, with no game round it.
import { GameAudio } from "./audio";
import { type Complain, SoundLibrary } from "./library";
import { OfflineMixer } from "./offline";
import { SAMPLE_RATE } from "./rate";
import { Sound } from "./sound";
import type { SoundData } from "./sound-data";

const NAME = "solo";

/** The sound played once, as 16-bit stereo at the mixer's rate. */
export async function renderSound(data: SoundData, complain: Complain): Promise<Int16Array> {
  const library = new SoundLibrary(complain);
  await library.load([{ kind: "sound", name: NAME, data }]);

  const audio = new GameAudio({ width: 1, height: 1 }, 0);
  const { sound } = audio.play(new Sound().reload(data, { type: "asset", kind: "sound", name: NAME }));
  const mixer = new OfflineMixer(library);
  const samples = new Int16Array(2 * Math.round(sound.duration * SAMPLE_RATE));

  for (let filled = 0; filled < samples.length; audio.advanceTo(audio.tick + 1)) {
    const block = mixer.render(audio.describe(1));
    samples.set(block.subarray(0, samples.length - filled), filled);
    filled += block.length;
  }
  return samples;
}
