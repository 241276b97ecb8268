// All that a session needs of the world, so that tests can stand in for workers and time.

import type { Mix } from "../../../../engine/audio/mix";
import type { AssetEntry } from "../../../../engine/base/game-data";
import type { DeviceRequests } from "../../../../engine/console/device-requests";
import type { InputEvent } from "../../../../engine/console/input-event";
import type { Picture } from "../../../../engine/graphics/picture";
import type { GameOnMaps, Insight, LogEntry, SavedData, SessionStatus } from "../../messages/frame-messages";
import type { FromWorker, ToWorker } from "../../messages/worker-messages";

export interface RunWorker {
  post(message: ToWorker, transfer?: ArrayBuffer[]): void;
  terminate(): void;
}

export type Cancel = () => void;

/** In milliseconds. */
export interface Time {
  now(): number;
  after(delay: number, action: () => void): Cancel;
  /** Calls back once, before the display's next refresh. */
  onNextFrame(action: (now: number) => void): void;
}

export interface Surroundings {
  time: Time;
  /** Gives a worker that has run no cart yet. */
  takeWorker(listener: (message: FromWorker) => void): RunWorker;
  newSeed(): number;
  /** Milliseconds since 1970. */
  realTime(): number;
  /** What the devices did since the last call. */
  pollInput(): readonly InputEvent[];
  /** Forgets what is held, so that a new recording hears of it afresh. */
  resetInput(): void;
  /** Passes on what the tick that is shown wants of the devices. */
  askDevices(requests: DeviceRequests): void;
  /** The picture is valid only during the call. */
  show(picture: Picture): void;
  /** Gets the mixes of the ticks that are played at true speed, in order. */
  hear(mix: Mix): void;
  /** Says whether the game is being played at true speed. */
  setAudible(isAudible: boolean): void;
  loadSounds(assets: readonly AssetEntry[]): void;
  log(entry: LogEntry): void;
  save(saved: SavedData): void;
  report(status: SessionStatus): void;
  reveal(insight: Insight): void;
  showOnMaps(game: GameOnMaps): void;
}
