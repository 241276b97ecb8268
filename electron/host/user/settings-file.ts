import { existsSync } from "node:fs";
import { mkdir, rename } from "node:fs/promises";
import path from "node:path";
import type { ZodType } from "zod";
import { Queue } from "../../../engine/base/queue";
import { realPath } from "../paths";
import { printRecord, readRecord } from "../records/record-file";
import { writeAtomic } from "../write-file";

/** One of the user's own records. It is read afresh each time, since another host may have written it. */
export class SettingsFile<Value extends object> {
  private readonly queue = new Queue();

  constructor(
    private readonly file: string,
    private readonly shape: ZodType<Value>,
    private readonly empty: Value,
  ) {}

  exists(): boolean {
    return existsSync(this.file);
  }

  /** A damaged file reads as an empty one. */
  read(): Value {
    return this.stored() ?? this.empty;
  }

  /** A file that cannot be read is set aside rather than written over. */
  update(change: (value: Value) => Value): Promise<void> {
    return this.queue.run(async () => {
      const stored = this.stored();
      if (!stored && this.exists()) await rename(this.file, `${this.file}.unreadable-${Date.now()}`);

      await mkdir(path.dirname(this.file), { recursive: true });
      await writeAtomic(this.file, printRecord(change(stored ?? this.empty)));
    });
  }

  drained(): Promise<void> {
    return this.queue.drained();
  }

  private stored(): Value | undefined {
    // People keep their settings in a repository, and link to them.
    return this.exists() ? readRecord(realPath(this.file), this.shape) : undefined;
  }
}
