import { type Complain, SoundLibrary } from "../audio/library";
import type { Mix } from "../audio/mix";
import { MixPacker } from "../audio/mix-wire";
import { SAMPLE_RATE } from "../audio/rate";
import type { Playable } from "../audio/sound-data";
import { Feeder } from "../audio/streaming/feeder";
import type { AssetEntry } from "../base/game-data";
import { connectMixer, type Send } from "./sound-output";

/** Long enough for the mixer to have faded out. */
const SUSPEND_MILLISECONDS = 200;
/** Of a long recording that is to be normalized, this many pieces are searched in a tick. */
const SEARCHED_PIECES = 3;
/** Which of these counts as a gesture differs between browsers and devices. */
const GESTURES = ["keydown", "pointerdown", "pointerup", "touchend"];

/** An iPhone on silent mutes a page unless it counts as a player of media. That stops other apps' music, so it waits for a sound. */
function playThroughSilentSwitch(): void {
  const { audioSession } = navigator as { audioSession?: { type: string } };
  if (audioSession?.type === "auto") audioSession.type = "playback";
}

/** Plays a console's mixes on a page. It opens the sound card at the first sound, and only while it is wanted. */
export class Speaker {
  private readonly library: SoundLibrary;
  private readonly packer = new MixPacker<Playable>();
  private readonly feeder = new Feeder((delivery) => this.send?.(delivery));
  private context?: AudioContext;
  private send?: Send;
  private last?: Mix;
  private isOn = true;
  private isSeenElsewhere?: boolean;
  private suspending?: ReturnType<typeof setTimeout>;

  /** `workletAddress` is for a page whose policy allows scripts only from its own site. */
  constructor(
    complain: Complain,
    private readonly workletAddress?: string,
  ) {
    this.library = new SoundLibrary(complain);
    for (const type of GESTURES) addEventListener(type, () => this.wake(), { capture: true });
    document.addEventListener("visibilitychange", () => this.follow());
  }

  private get isWanted(): boolean {
    return this.isOn && (this.isSeenElsewhere ?? !document.hidden);
  }

  /** Whether it is on its way to being heard. It is not, for long, once the user has pressed something. */
  get isWaking(): boolean {
    return this.context !== undefined && (!this.send || this.context.state !== "running");
  }

  load(assets: readonly AssetEntry[]): Promise<void> {
    return this.library.load(assets);
  }

  /** Until the browser allows sound, mixes are dropped; the first after that finds every sound's place. */
  play(mix: Mix): void {
    if (!this.isWanted) return;
    if (mix.voices.length > 0) {
      playThroughSilentSwitch();
      this.open();
    }
    if (!this.send || this.context?.state !== "running") return;

    this.last = mix;
    this.send(this.packer.pack(this.feeder.prepare(this.library.resolve(mix, SEARCHED_PIECES))));
  }

  /** While it is off, nothing is heard and nothing runs. */
  turn(isOn: boolean): void {
    if (isOn === this.isOn) return;
    this.isOn = isOn;
    this.follow();
  }

  /** For a game that another window shows: whether that one is visible. Undefined goes by this page again. */
  showElsewhere(isVisible: boolean | undefined): void {
    this.isSeenElsewhere = isVisible;
    this.follow();
  }

  /** Asks for the sound card again. A browser refuses it until the user has pressed something. */
  wake(): void {
    if (this.isWanted && this.context?.state !== "running") this.context?.resume().catch(() => {});
  }

  /** Starts the mixer ahead of the first sound, so that none of that is lost. */
  open(): void {
    if (this.context || typeof AudioContext === "undefined") return;

    this.context = new AudioContext({ sampleRate: SAMPLE_RATE, latencyHint: "interactive" });
    void connectMixer(this.context, (wants) => this.feeder.hear(wants), this.workletAddress).then((send) => {
      this.send = send;
      this.follow();
    });
  }

  private follow(): void {
    clearTimeout(this.suspending);
    if (this.isWanted) {
      this.wake();
      return;
    }

    const { last } = this;
    if (last) this.send?.(this.packer.pack({ ...last, tick: last.tick + 1, voices: [], volume: 0 }));
    this.last = undefined;
    this.suspending = setTimeout(() => this.context?.suspend(), SUSPEND_MILLISECONDS);
  }
}
