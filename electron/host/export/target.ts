import type { Problem } from "../../../engine/problems/problem";
import type { BuiltProject } from "../bundler/build-project";
import type { ProcessorName } from "../contract";

/** Something that takes room in a game's page, such as "Engine" or "sprite turtle". */
export interface Share {
  name: string;
  bytes: number;
}

export interface Exported {
  /** Absolute. */
  path: string;
  /** In bytes. */
  size: number;
  /** What takes the room in the game's page, largest first. */
  shares: Share[];
  warnings: Problem[];
}

export interface TargetOptions {
  /** A folder with Electron's runtime for the target, to use in place of downloading it. */
  electronDist?: string;
  /** A desktop game's processor, in place of the one that most players have. */
  arch?: ProcessorName;
  /** The system's proxy for an address, which a download takes if the environment names none. */
  proxyFor?(address: string): Promise<string | undefined>;
  /** Says what is being done now, such as "Packing the app". */
  onStep?(step: string): void;
}

/** One kind of export. */
export interface ExportTarget {
  /** What `out` becomes, for the command's help. */
  description: string;
  isFolder?: boolean;
  /** What the user still has to do before the export can be played, as a clause. */
  caveat?(options: TargetOptions): string | undefined;
  /** Whether what is at `out` came from this target, and so may be replaced even inside the project. */
  isEarlierExport(out: string): Promise<boolean>;
  /** Writes the whole export or nothing, and gives its size in bytes. The cart is an ES module. */
  write(project: BuiltProject, out: string, options: TargetOptions): Promise<number>;
}
