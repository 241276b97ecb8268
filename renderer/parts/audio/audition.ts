// Plays sounds for the editors, through the same mixer as the game.
import { useEffect, useState } from "react";
import { GameAudio } from "../../../engine/audio/audio";
import type { SoundOptions, SoundPlayer } from "../../../engine/audio/player";
import { Sound } from "../../../engine/audio/sound";
import type { Pcm, Score } from "../../../engine/audio/sound-data";
import { Clock } from "../../../engine/base/clock";
import { Speaker } from "../../../engine/web/speaker";
import { reportFailure } from "../../base/ui/toasts";

/** The sound card stays awake this long after the last sound, so that the next is instant. */
const AWAKE_TICKS = 600;

export const editorAudio = new GameAudio({ width: 1, height: 1 }, 0);

const speaker = new Speaker(reportFailure, "/worklet.js");
const clock = new Clock();
let quietTicks = AWAKE_TICKS;
let isRunning = false;

function frame(now: number): void {
  for (let due = clock.advance(now); due > 0 && !speaker.isWaking; due--) {
    speaker.play(editorAudio.describe(1));
    editorAudio.advanceTo(editorAudio.tick + 1);
    quietTicks = editorAudio.playing.size > 0 ? 0 : quietTicks + 1;
  }

  isRunning = quietTicks < AWAKE_TICKS;
  if (isRunning) requestAnimationFrame(frame);
  else speaker.turn(false);
}

/** To be called whenever something is started on `editorAudio`. */
export function wakeSpeaker(): void {
  quietTicks = 0;
  speaker.turn(true);
  speaker.open();
  if (isRunning) return;

  isRunning = true;
  clock.reset();
  requestAnimationFrame(frame);
}

/** One sound that an editor plays, and may change while it plays. */
export class Audition {
  private readonly sound = new Sound();
  private player?: SoundPlayer;

  constructor(private readonly onChange: () => void) {}

  get isPlaying(): boolean {
    return this.player?.playing ?? false;
  }

  /** In seconds. */
  get position(): number {
    return this.player?.position ?? 0;
  }

  play(data: Score | Pcm, options?: SoundOptions): void {
    this.player?.stop();
    this.update(data);
    this.player = editorAudio.play(this.sound, options);
    wakeSpeaker();
    this.onChange();
  }

  update(data: Score | Pcm): void {
    this.sound.reload(data, data);
  }

  /** It keeps its position. */
  pause(): void {
    this.player?.pause();
    this.onChange();
  }
}

/** The component renders again in every frame while it plays. It falls silent when the component goes. */
export function useAudition(): Audition {
  const [, setRenders] = useState(0);
  const [audition] = useState(() => new Audition(() => setRenders((count) => count + 1)));

  useEffect(() => {
    if (!audition.isPlaying) return;
    const request = requestAnimationFrame(() => setRenders((count) => count + 1));
    return () => cancelAnimationFrame(request);
  });
  useEffect(() => () => audition.pause(), [audition]);
  return audition;
}
