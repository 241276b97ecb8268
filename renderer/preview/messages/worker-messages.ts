// What passes between the frame and the worker of one run. The worker has no clock: it acts only
// when asked, and answers each request with one `done` or one `crashed`.

import type { Mix } from "../../../engine/audio/mix";
import type { PackedMix } from "../../../engine/audio/mix-wire";
import type { SoundOrigin } from "../../../engine/audio/sound-data";
import type { GameData } from "../../../engine/base/game-data";
import type { DeviceRequests } from "../../../engine/console/device-requests";
import type { Replay } from "../../../engine/console/replay";
import type { StartCell } from "../../../engine/console/start-place";
import type { Picture } from "../../../engine/graphics/picture";
import type { Program } from "../../../engine/live/program";
import type { Miss } from "../../../engine/live/verdict";
import type { AssetChange } from "./asset-changes";
import type {
  Crash,
  GameOnMaps,
  Layer,
  LogEntry,
  OverlayChoice,
  SavedData,
  StartUse,
  Watch,
} from "./frame-messages";
import type { KeptState } from "./kept-value";
import type { ProgramChange } from "./program-changes";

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
  onMaps?: GameOnMaps;
  /** There if the run has a start. */
  startUse?: StartUse;
  requests: DeviceRequests;
  /** It is put here on arrival, from the answer's `mixes`. */
  mix?: Mix;
  /** Milliseconds. */
  update: number;
  render: number;
}

/** A change to the code or to the assets, which goes in just before a tick. */
export interface Edit {
  tick: number;
  assets?: AssetChange[];
  /** In order. They go in as one. */
  code?: ProgramChange[];
  /** Numbers what the user did. Code that only moves lines has none, and the edits of one drag share one. */
  act?: number;
}

export interface StartRequest {
  type: "start";
  program: Program;
  data: GameData;
  seed: number;
  /** What `Date.now()` gives in tick 0, if the clock is real. */
  startTime?: number;
  start?: StartCell;
  saved: SavedData;
  kept?: KeptState;
  /** Keeps shaders off the GPU, so that the pixels are those of a headless run. */
  isExact?: boolean;
  /** Whether the setup has been seen already, so that what it saves is no news. */
  isQuiet?: boolean;
}

interface PlayRequest {
  /** The snapshot to go back to first. */
  from?: number;
  /** Those that it has not had yet, in order. */
  edits: Edit[];
}

/** Runs toward tick `to`. A slow cart is answered for early, and `done` says how far it came. */
export interface AdvanceRequest extends PlayRequest {
  type: "advance";
  to: number;
  events: Replay["events"];
  /** The ticks before this one have been seen already, so their log, and what they save, are left out. */
  quietUntil: number;
  present?: Presentation;
  /** A shorter limit than the usual one on a tick's time. */
  hastyMilliseconds?: number;
  /** A tick before which a snapshot is wanted. */
  snapshotAt?: number;
  /** Asks for the saved data after a new tick, whether or not that changed it. */
  wantsSaved?: boolean;
}

/** Shows the present tick again. If it has been edited since, the cart draws it anew first. */
export interface RedrawRequest extends PlayRequest {
  type: "redraw";
  present: Presentation;
}

export type WorkerRequest = StartRequest | AdvanceRequest | RedrawRequest;

export interface Errands {
  /** The snapshots that are no longer wanted. */
  forget?: number[];
  /** Whether no time limit holds. */
  isPatient?: boolean;
}

/** `keep` is answered with `kept`. */
export type ToWorker = (WorkerRequest & Errands) | { type: "keep" };

export interface SnapshotNote {
  id: number;
  /** How many ticks were done, and how many edits had gone in. */
  tick: number;
  edits: number;
  bytes: number;
  /** How many of the game's numbers were NaN. */
  lostNumbers: number;
}

export interface Done {
  type: "done";
  tick: number;
  /** How many edits have gone in. */
  edits: number;
  shots: Shot[];
  /** Whether the one shot shows edits that no tick has had yet. */
  isSketch?: boolean;
  /** Those that it has taken since its last answer. */
  snapshots: SnapshotNote[];
  /** What the last edit to the code left undone. */
  judged?: { edit: number; misses: Miss[] };
  /** Of the last ticks that were run, in order. */
  mixes?: PackedMix<SoundOrigin>[];
  layers?: Layer[];
  /** There when it has changed. */
  saved?: SavedData;
}

export interface Crashed
  extends Crash,
    Partial<Pick<Done, "edits" | "snapshots" | "judged" | "mixes" | "saved">> {
  type: "crashed";
  kept?: KeptState;
  /** Whether it was only the shorter time limit that stopped it. */
  wasHasty?: boolean;
}

export type FromWorker = Done | Crashed | { type: "kept"; kept?: KeptState } | ({ type: "log" } & LogEntry);
