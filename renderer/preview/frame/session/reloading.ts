// Starting the newest build from its setup: on a new recording, or on the old one as the reload mode says.
import type { KeptState } from "../../messages/kept-value";
import type { History } from "./history";
import type { Playback } from "./playback";
import type { Recording } from "./recording";
import { STUCK_MILLISECONDS } from "./runs";
import { Timeline } from "./timeline";

export interface ReloadingListener {
  newRecording(kept?: KeptState): Recording;
  /** One that starts from the newest code and assets. */
  newHistory(): History;
  hasCrashed(): boolean;
  /** Called just before each start. */
  starting(isNewRecording: boolean): void;
}

export class Reloading {
  /** What the last run kept, for when it cannot be asked. */
  lastKept?: KeptState;

  constructor(
    private readonly playback: Playback,
    private readonly listener: ReloadingListener,
  ) {}

  restart(kept?: KeptState): void {
    this.begin(this.listener.newRecording(kept));
  }

  begin(recording: Recording): void {
    const { playback, listener } = this;
    playback.switchTo(new Timeline(recording, listener.newHistory()));
    playback.timeline.seek(0);
    this.lastKept = recording.kept;
    listener.starting(true);
    playback.startNext();
  }

  /** A rewound or looping game always replays, since the point is to see the same moment again. */
  reload(): void {
    const { controls, timeline, shown } = this.playback;
    const mode =
      controls.loop || !timeline.recording.isLive || shown === undefined ? "replay" : controls.reload;

    if (mode === "restart") this.restart();
    else if (mode === "keep") this.restartKeeping();
    else this.replay();
  }

  private replay(): void {
    const { playback, listener } = this;
    const { runs, timeline, controls } = playback;
    runs.currentIsOld = true;
    timeline.rewrite(listener.newHistory());
    if (controls.loop) timeline.seek(controls.loop.from);
    if (!timeline.recording.isLive || listener.hasCrashed()) runs.dropCurrent();

    listener.starting(false);
    playback.startNext();
  }

  private restartKeeping(): void {
    const current = this.listener.hasCrashed() ? undefined : this.playback.runs.current;
    this.playback.startAfter(current ? STUCK_MILLISECONDS : 0, () => this.restart(this.lastKept));
    current?.askKept((kept) => this.restart(kept));
  }
}
