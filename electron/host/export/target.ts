import type { Problem } from "../../../engine/problems/problem";
import type { BuiltProject } from "../bundler/build-project";

export interface Exported {
  /** Absolute. */
  path: string;
  /** In bytes. */
  size: number;
  warnings: Problem[];
}

export interface TargetOptions {
  /** A folder with Electron's runtime for the target, to use in place of downloading it. */
  electronDist?: string;
  /** Says what is being done now, such as "Packing the app". */
  onStep?(step: string): void;
}

/** One kind of export. */
export interface ExportTarget {
  /** What `out` becomes, for the command's help. */
  description: string;
  /** Whether what is at `out` came from this target, and so may be replaced even inside the project. */
  isEarlierExport(out: string): Promise<boolean>;
  /** Writes the whole export or nothing, and gives its size in bytes. The cart is an ES module. */
  write(project: BuiltProject, out: string, options: TargetOptions): Promise<number>;
}
