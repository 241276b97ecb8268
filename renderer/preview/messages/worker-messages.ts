// What passes between the frame and the worker of one run. The worker has no clock: it acts only
// when asked, and answers each request with one `done`, unless it has crashed.

import type { Mix } from "../../../engine/audio/mix";
import type { PackedMix } from "../../../engine/audio/mix-wire";
import type { SoundOrigin } from "../../../engine/audio/sound-data";
import type { GameData } from "../../../engine/base/game-data";
import type { Replay } from "../../../engine/console/replay";
import type { Picture } from "../../../engine/graphics/picture";
import type { AssetChange } from "./asset-changes";
import type {
  CartCode,
  CodeFrames,
  Layer,
  LogEntry,
  OverlayChoice,
  SavedData,
  Watch,
} from "./frame-messages";
import type { KeptState } from "./kept-value";

/** Asks for pictures with the answer. */
export interface Presentation {
  /** The first tick whose picture is wanted. */
  from: number;
  overlays: OverlayChoice;
  fps: number;
  /** Comes back with each picture, to tell which code and assets made it. */
  revision: number;
  /** Asks for the mix of every tick, and not only of those whose picture is wanted. */
  hearsAll?: boolean;
  /** Asks for the parts of the last picture too. */
  layers?: boolean;
  /** An old picture's memory, handed back to be filled again. */
  buffer?: ArrayBuffer;
}

/** What one tick showed. The picture's bytes and palette share one transferred buffer. */
export interface Shot {
  tick: number;
  revision: number;
  picture: Picture;
  watches: Watch[];
  /** It is put here on arrival, from the answer's `mixes`. */
  mix?: Mix;
  /** Milliseconds. */
  update: number;
  render: number;
}

export interface StartRequest extends Omit<CartCode, "build"> {
  type: "start";
  data: GameData;
  seed: number;
  saved: SavedData;
  kept?: KeptState;
}

/** Runs toward tick `to`. A slow cart is answered for early, and `done` says how far it came. */
export interface AdvanceRequest {
  type: "advance";
  to: number;
  events: Replay["events"];
  /** The ticks before this one have been seen already, so their log is left out. */
  quietUntil: number;
  present?: Presentation;
}

/** Shows the present tick again. If an asset has changed since, the cart draws it anew first. */
export interface RedrawRequest {
  type: "redraw";
  present: Presentation;
}

export type WorkerRequest = StartRequest | AdvanceRequest | RedrawRequest;

/** Asset changes get no answer, and `keep` gets `kept`. */
export type ToWorker = WorkerRequest | { type: "assets"; changes: AssetChange[] } | { type: "keep" };

export interface Done {
  type: "done";
  tick: number;
  shots: Shot[];
  /** Of the last ticks that were run, in order. */
  mixes?: PackedMix<SoundOrigin>[];
  layers?: Layer[];
  /** There when it has changed. */
  saved?: SavedData;
}

export type FromWorker =
  | Done
  | { type: "kept"; kept?: KeptState }
  | ({ type: "log" } & Omit<LogEntry, "build">)
  | {
      type: "crashed";
      message: string;
      frames: CodeFrames;
      tick?: number;
      saved?: SavedData;
      kept?: KeptState;
    };
