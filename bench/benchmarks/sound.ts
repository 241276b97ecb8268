import { GameAudio } from "../../engine/audio/audio";
import { WAVES } from "../../engine/audio/instrument";
import { SoundLibrary } from "../../engine/audio/library";
import { OfflineMixer } from "../../engine/audio/offline";
import { type Benchmark, type Comparison, FRAME } from "../benchmark";

const VOICES = 64;

function recording(rate: number): Float32Array {
  return new Float32Array(rate).map((_, frame) => Math.sin(frame / 9) / 8);
}

/** One run is a tick: the cart's side, the mixer, and the 16-bit samples. */
function throughReverb(
  voices: string,
  start: (audio: GameAudio, voice: number) => void,
  goal?: number,
): Comparison {
  const audio = new GameAudio({ width: 320, height: 240 }, 0);
  const mixer = new OfflineMixer(new SoundLibrary(console.error));
  audio.bus("hall").effects.add("reverb");
  for (let voice = 0; voice < VOICES; voice++) start(audio, voice);

  function run(): void {
    audio.advanceTo(audio.tick + 1);
    mixer.render(audio.describe(1));
  }
  const against = { ...FRAME, name: "real time" };
  return { work: `${VOICES} ${voices} through a reverb bus`, ours: { name: "mixer", run }, against, goal };
}

const options = (voice: number) => ({ bus: "hall", loop: true, pan: voice / VOICES - 0.5 });

export const comparisons: Benchmark = () => [
  throughReverb(
    "notes of every wave",
    (audio, voice) =>
      audio.playNote(110 + voice * 20, 2, {
        ...options(voice),
        wave: WAVES[voice % WAVES.length],
        vibrato: voice % 4 ? 0 : 0.3,
      }),
    20,
  ),
  throughReverb(
    "recordings at 48 kHz",
    (audio, voice) => audio.play(audio.createSound(recording(48_000)), options(voice)),
    20,
  ),
  throughReverb(
    "recordings resampled from 44.1 kHz",
    (audio, voice) => audio.play(audio.createSound(recording(44_100), 44_100), options(voice)),
    20,
  ),
];
