import { entryAt } from "../paths";

function stampOf(file: string): string | undefined {
  try {
    const stats = entryAt(file);
    return stats && `${stats.size} ${stats.mtimeMs}`;
  } catch {
    return undefined;
  }
}

/** The records that this host counts on being there. `git clean` deletes them, and a restore puts older ones back. */
export class WrittenRecords {
  private readonly stamps = new Map<string, string | undefined>();

  /** Runs what writes, moves or removes the file, and notes how that leaves it. */
  async change(file: string, work: () => Promise<void>): Promise<void> {
    this.stamps.delete(file);
    await work();
    const stamp = stampOf(file);
    if (stamp !== undefined) this.stamps.set(file, stamp);
  }

  /** Whether another program has changed any. Each loss is reported once. */
  takeLoss(): boolean {
    const lost = [...this.stamps].filter(([file, stamp]) => stampOf(file) !== stamp);
    for (const [file] of lost) this.stamps.delete(file);
    return lost.length > 0;
  }
}
