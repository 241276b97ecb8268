import { same } from "../../../model/documents/patch";
import type { GameOnMaps, Layer, SessionStatus } from "../../messages/frame-messages";
import type { Cancel, Surroundings } from "./surroundings";
import type { Timeline } from "./timeline";

/** The studio hears of a playing game this often, so that it need not render at every tick. */
const EVERY_MILLISECONDS = 80;

/** Tells the studio how a session stands, and never the same thing twice. */
export class Reporter {
  private lastStatus = "";
  private lastInsight = "";
  private lastSent = Number.NEGATIVE_INFINITY;
  private lastOnMaps?: GameOnMaps;
  private unsentLayers?: Layer[];
  private cancelLater?: Cancel;

  constructor(private readonly surroundings: Surroundings) {}

  status(status: SessionStatus): void {
    const summary = JSON.stringify(status);
    if (summary !== this.lastStatus) this.surroundings.report(status);
    this.lastStatus = summary;
  }

  /** It is told at every tick that is shown, so that it moves as smoothly as the game. Undefined tells nothing. */
  onMaps(game: GameOnMaps | undefined): void {
    if (game && !same(game, this.lastOnMaps)) this.surroundings.showOnMaps(game);
    this.lastOnMaps = game;
  }

  layers(layers: Layer[]): void {
    this.unsentLayers = layers;
  }

  timeline(timeline: Timeline, { playing, inspecting }: { playing: boolean; inspecting: boolean }): void {
    const { time } = this.surroundings;
    const wait = playing ? this.lastSent + EVERY_MILLISECONDS - time.now() : 0;
    this.cancelLater?.();
    if (wait > 0) {
      this.cancelLater = time.after(wait, () => this.timeline(timeline, { playing: false, inspecting }));
      return;
    }

    const watches = timeline.frames.nearest(timeline.tick)?.watches;
    const insight = {
      timeline: timeline.status(),
      ...(inspecting && watches && { watches, costs: timeline.costs() }),
    };
    const summary = JSON.stringify(insight);
    if (summary === this.lastInsight && !this.unsentLayers) return;

    this.surroundings.reveal({ ...insight, layers: this.unsentLayers });
    [this.lastInsight, this.lastSent, this.unsentLayers] = [summary, time.now(), undefined];
  }
}
