// What passes between the frame and the worker of one run. The worker has no clock: it acts only
// when asked, and answers each request with one `done`, unless it has crashed.
import type { AssetEntry, GameData } from "../../../engine/console/game-data";
import type { Replay } from "../../../engine/console/replay";
import type { Picture } from "../../../engine/graphics/picture";
import type { CodeFrames, LogEntry, OverlayChoice, SavedData } from "../protocol";

/** Asks for a picture with the answer. */
export interface Presentation {
  overlays: OverlayChoice;
  fps: number;
  /** The last picture's memory, handed back to be filled again. */
  buffer?: ArrayBuffer;
}

export interface StartRequest {
  type: "start";
  code: string;
  data: GameData;
  seed: number;
  saved: SavedData;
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

/** Shows the present tick again. With `render`, the cart draws it anew first, as its assets now are. */
export interface RedrawRequest {
  type: "redraw";
  render: boolean;
  present: Presentation;
}

export type WorkerRequest = StartRequest | AdvanceRequest | RedrawRequest;

/** Asset changes get no answer. */
export type ToWorker = WorkerRequest | { type: "assets"; entries: AssetEntry[] };

export type FromWorker =
  /** `saved` is there when it has changed. The picture's bytes and palette share one transferred buffer. */
  | { type: "done"; tick: number; picture?: Picture; saved?: SavedData }
  | ({ type: "log" } & Omit<LogEntry, "build">)
  | { type: "crashed"; message: string; frames: CodeFrames; saved?: SavedData };
