// What passes between the studio and the preview's frame. A cart's code runs behind that frame, so
// all that comes from it is checked against the schema here, and is only ever shown as text.

import * as z from "zod/mini";
import type { GameData } from "../../../engine/base/game-data";
import type { Replay } from "../../../engine/console/replay";
import { MOST_SAVED_CHARACTERS } from "../../../engine/console/saving/saved-text";
import type { StartCell } from "../../../engine/console/start-place";
import type { AssetChange } from "./asset-changes";
import {
  GRAPH_TICKS,
  LAYER_SIDE,
  LONGEST_TEXT,
  LONGEST_WATCH,
  MOST_CHECKS,
  MOST_FRAMES,
  MOST_LAYERS,
  MOST_LINES_A_SECOND,
  MOST_MAP_VIEWS,
  MOST_MARKS,
  MOST_UNAPPLIED,
  MOST_WATCHES,
  TRAIL_POINTS,
} from "./limits";
import type { ProgramChange } from "./program-changes";

export type SavedData = Record<string, string>;

/** How a build came about. All the builds of one drag on a number have the same `gesture`. */
export interface EditOrigin {
  how: "typed" | "saved" | "dragged";
  gesture?: number;
  /** For how many milliseconds typing has gone on with no pause, whether or not the code compiled. */
  typedFor?: number;
}

/** Ticks, both included. */
export interface Stretch {
  from: number;
  to: number;
}

export type CaptureRequest =
  { what: "screenshot" } | { what: "gif" } | { what: "trial" } | { what: "replay"; checks: number[] };

export interface OverlayChoice {
  fps: boolean;
  pipeline: boolean;
  palette: boolean;
}

/** What the user has chosen. The studio owns it, and the frame follows. */
export interface Controls {
  paused: boolean;
  muted: boolean;
  overlays: OverlayChoice;
  reload: "in-place" | "replay" | "keep" | "restart";
  /** 1 is true speed. */
  speed: number;
  loop?: Stretch;
  /** Whether watched values, times and the parts of the frame are wanted. */
  inspecting: boolean;
  /** Whether a silent cart is waited for, as it must be at a breakpoint. */
  debugging: boolean;
  /** Whether the game's views and its player are wanted, to be shown on maps. */
  watchingMaps?: boolean;
  /** Where each new run begins. */
  start?: StartCell;
}

export type StudioMessage =
  /** The first message, and the only one with the saved data: from then on the frame has the newest. */
  | { type: "open"; data: GameData; saved: SavedData; controls: Controls }
  | { type: "code"; change: ProgramChange; origin: EditOrigin }
  /** Replaces the settings and all assets, which takes a new start. `file` is the wad. */
  | { type: "data"; data: GameData; file: string }
  /** Changes or adds assets in the running game. */
  | { type: "assets"; changes: AssetChange[] }
  | { type: "controls"; controls: Controls }
  | { type: "restart" }
  /** Moves the game to the screen behind the port, or with none, back to the frame's own. */
  | { type: "screen"; port?: MessagePort }
  /** The user has pressed something in the studio, after which a browser allows sound. */
  | { type: "gesture" }
  | { type: "seek"; tick: number }
  | { type: "step"; by: 1 | -1 }
  | { type: "takeOver" | "takeBack" | "carryOn" | "replay" | "dismiss" | "ping" }
  | { type: "load"; replay: Replay }
  | { type: "capture"; id: number; request: CaptureRequest }
  | { type: "clearSaved" };

export function isSavedData(value: unknown): value is SavedData {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;

  let characters = 0;
  for (const [key, text] of Object.entries(value)) {
    if (typeof text !== "string") return false;
    characters += key.length + text.length;
  }
  return characters <= MOST_SAVED_CHARACTERS;
}

const whole = z.int().check(z.gte(0));
const text = z.string().check(z.maxLength(LONGEST_TEXT));
const keyName = z.string().check(z.maxLength(32));

const line = whole.check(z.gte(1));

/** Lines of the project, innermost first. */
const places = z.array(z.object({ file: text, line, column: whole })).check(z.maxLength(MOST_FRAMES));

const logEntry = z.object({ level: z.enum(["log", "warn", "error", "note"]), text, places });
/** It has no tick if it was in the setup. */
const crash = z.object({ message: text, places, tick: z.optional(whole) });

/** The lines that an edit changed to no effect, and what stopped a replay of them, if anything did. */
const unapplied = z.object({
  lines: z.array(z.object({ file: text, line: z.optional(whole) })).check(z.maxLength(MOST_UNAPPLIED)),
  crash: z.optional(crash),
});

/** How far the cart has come with the run's start: it has not read it, or has not shown its map, or has. */
const startUse = z.enum(["unread", "unshown", "shown"]);

const status = z.object({
  startUse: z.optional(startUse),
  /** Whether any build has shown a picture yet. */
  started: z.boolean(),
  /** How far a replay has come, from 0 to 1, once it has taken long enough to be worth showing. */
  replayed: z.optional(z.number().check(z.gte(0), z.lte(1))),
  crash: z.optional(crash),
  unapplied: z.optional(unapplied),
  canTakeBack: z.optional(z.boolean()),
  /** Whether the last edit had the input played again. */
  wasReplayed: z.optional(z.boolean()),
  /** Whether the past is on the display, and an edit waits at the run's end. */
  isEditAhead: z.optional(z.boolean()),
});

const label = z.string().check(z.maxLength(LONGEST_WATCH));
const bytes = z.custom<Uint8Array>((value) => value instanceof Uint8Array);
const side = z.int().check(z.gte(1), z.lte(LAYER_SIDE));

const watch = z.object({ name: label, text: label });
const layer = z
  .object({ name: label, detail: label, width: side, height: side, pixels: bytes })
  .check(z.refine(({ width, height, pixels }) => pixels.length === width * height * 4));

/** Ticks count from the recording's start, which is the cart's `firstTick`. */
const timeline = z.object({
  id: whole,
  tick: whole,
  length: whole,
  firstTick: whole,
  edits: z
    .array(z.object({ tick: whole, kind: z.enum(["code", "asset"]) }))
    .check(z.maxLength(MOST_MARKS + 1)),
});

const insight = z.object({
  timeline,
  watches: z.optional(z.array(watch).check(z.maxLength(MOST_WATCHES))),
  costs: z.optional(z.array(z.number()).check(z.maxLength(GRAPH_TICKS * 2))),
  layers: z.optional(z.array(layer).check(z.maxLength(MOST_LAYERS))),
});

const boxOnMap = z.object({ map: text, x: z.number(), y: z.number(), width: z.number(), height: z.number() });

const gameOnMaps = z.object({
  views: z.array(boxOnMap).check(z.maxLength(MOST_MAP_VIEWS)),
  player: z.optional(boxOnMap),
  trail: z.array(z.number()).check(z.maxLength(TRAIL_POINTS * 2)),
});

const press = z.object({
  key: keyName,
  code: keyName,
  ctrlKey: z.boolean(),
  metaKey: z.boolean(),
  altKey: z.boolean(),
  shiftKey: z.boolean(),
});

const frameMessage = z.discriminatedUnion("type", [
  z.object({ type: z.literal("ready") }),
  z.object({ type: z.literal("pong") }),
  z.object({ type: z.literal("status"), status }),
  z.object({
    type: z.literal("log"),
    entries: z.array(logEntry).check(z.maxLength(MOST_LINES_A_SECOND * 2)),
  }),
  z.object({ type: z.literal("saved"), saved: z.custom<SavedData>(isSavedData) }),
  z.object({ type: z.literal("insight"), insight }),
  z.object({ type: z.literal("onMaps"), game: gameOnMaps }),
  z.object({
    type: z.literal("captured"),
    id: whole,
    files: z.array(bytes).check(z.maxLength(MOST_CHECKS + 2)),
    /** Whether a replay ends otherwise on the present code than the run did. */
    endsDifferently: z.optional(z.boolean()),
    /** What stopped a trial. */
    crash: z.optional(crash),
  }),
  z.object({ type: z.literal("keyboard"), held: z.boolean() }),
  z.object({ type: z.literal("shortcut"), press }),
]);

export type UnappliedStatus = z.infer<typeof unapplied>;
export type StartUse = z.infer<typeof startUse>;
export type GameOnMaps = z.infer<typeof gameOnMaps>;
export type LogEntry = z.infer<typeof logEntry>;
export type Crash = z.infer<typeof crash>;
export type SessionStatus = z.infer<typeof status>;
export type Watch = z.infer<typeof watch>;
export type Layer = z.infer<typeof layer>;
export type TimelineStatus = z.infer<typeof timeline>;
export type Insight = z.infer<typeof insight>;
export type FrameMessage = z.infer<typeof frameMessage>;
export type Captured = Omit<Extract<FrameMessage, { type: "captured" }>, "type" | "id">;

/** Undefined for anything that is not a well-formed message. */
export function readFrameMessage(data: unknown): FrameMessage | undefined {
  return frameMessage.safeParse(data).data;
}
