import { totalmem } from "node:os";
import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

const MEGABYTE = 1024 * 1024;

/** V8 ends the process when one array outgrows 1 GB, whatever its heap's limit. An array grows by half at a time. */
const LARGE_OBJECTS_LIMIT = 680 * MEGABYTE;

/** A cart that stays just under a limit must not have its garbage collected at every look. */
const GROWTH_BETWEEN_COLLECTIONS = 1.1;

interface Use {
  bytes: number;
  limit: number;
}

let collectGarbage: (() => void) | undefined;

/** Says when a cart has taken too much memory, early enough that neither V8 nor the system has to. */
export class MemoryLimit {
  /** The share of its limit at which the fullest kind of memory is next looked into. */
  private alarm = 1;

  constructor(private readonly recordingBytes = 0) {}

  /** The limit that has been passed, in megabytes, if one has. Garbage does not count. */
  exceeded(): number | undefined {
    if (shareOf(this.fullest()) <= this.alarm) return undefined;

    setFlagsFromString("--expose-gc");
    collectGarbage ??= runInNewContext("gc") as () => void;
    // The memory of typed arrays is freed in the background, and the next collection waits for that.
    collectGarbage();
    collectGarbage();

    const use = this.fullest();
    this.alarm = Math.max(shareOf(use) * GROWTH_BETWEEN_COLLECTIONS, 1);
    return shareOf(use) > 1 ? Math.floor(use.limit / MEGABYTE) : undefined;
  }

  private fullest(): Use {
    const {
      used_heap_size: heap,
      heap_size_limit: heapLimit,
      external_memory: outside,
    } = getHeapStatistics();
    const large = getHeapSpaceStatistics().filter(({ space_name }) => space_name.includes("large_object"));
    const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);

    const uses = [
      { bytes: heap, limit: heapLimit / 2 },
      { bytes: large.reduce((sum, space) => sum + space.space_used_size, 0), limit: LARGE_OBJECTS_LIMIT },
      { bytes: outside - this.recordingBytes, limit: Math.min(heapLimit, machine) / 2 },
    ];
    return uses.reduce((fullest, use) => (shareOf(use) > shareOf(fullest) ? use : fullest));
  }
}

function shareOf({ bytes, limit }: Use): number {
  return bytes / limit;
}
