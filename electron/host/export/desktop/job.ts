// What the host, the packer's process and the exported app tell each other.
import type { Processor, System } from "./systems";

/** An exported app's `game.json`. The title is only ever data. */
export interface GameDescription {
  id: string;
  title: string;
  /** Of the game's screen, in its own pixels. */
  width: number;
  height: number;
  scale: number;
}

export interface Job {
  system: System;
  /** The processor, if the user named one. */
  arch?: Processor;
  game: GameDescription;
  /** From `appName`. */
  name: string;
  /** What goes into the app's archive, by file name. */
  files: Record<string, Uint8Array | string>;
  /** In the system's own format. Linux has none: there the window carries the icon. */
  icon?: { name: string; bytes: Uint8Array };
  /** The folder to make, or to replace if it is an earlier export. Absolute. */
  destination: string;
  /** Absolute. */
  electronDist?: string;
}

/** The packer sends any number of steps, and then the size in bytes or a failure. */
export type Report = { step: string } | { size: number } | { failure: string };
