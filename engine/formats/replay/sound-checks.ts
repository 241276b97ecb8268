// What a replay sounds like, as a checksum of the samples up to each of its checks.
import type { SoundLibrary } from "../../audio/library";
import type { Mix } from "../../audio/mix";
import { OfflineMixer } from "../../audio/offline";

/** In the folder of a replay's frames. A replay with no such file is silent. */
export const SOUND_FILE = "sound.txt";
export const SILENT = "silent";

const FNV_START = 0x811c9dc5;
const FNV_PRIME = 0x01000193;

export class SoundChecks {
  /** By the tick at which each stretch ends. */
  readonly sums = new Map<number, string>();

  private readonly mixer: OfflineMixer;
  private hash = FNV_START;
  private isSilent = true;

  constructor(
    library: SoundLibrary,
    private readonly ticks: readonly number[],
  ) {
    this.mixer = new OfflineMixer(library);
  }

  /** It must hear every tick, in order. */
  hear(mix: Mix): void {
    let { hash, isSilent } = this;
    for (const sample of this.mixer.render(mix)) {
      hash = Math.imul(hash ^ sample, FNV_PRIME);
      isSilent &&= sample === 0;
    }

    const isChecked = this.ticks.includes(mix.tick);
    if (isChecked) this.sums.set(mix.tick, isSilent ? SILENT : (hash >>> 0).toString(16).padStart(8, "0"));
    this.hash = isChecked ? FNV_START : hash;
    this.isSilent = isChecked || isSilent;
  }
}

/** Empty if all of it is silent. */
export function printSoundChecks(sums: ReadonlyMap<number, string>): string {
  return [...sums].map(([tick, sum]) => (sum === SILENT ? "" : `${tick} ${sum}\n`)).join("");
}

/** A line that is not a tick and a checksum is left out, and so shows as a change. */
export function parseSoundChecks(text: string): Map<number, string> {
  const lines = text.matchAll(/^\s*(\d+)\s+([\da-f]{8})\s*$/gim);
  return new Map(Array.from(lines, ([, tick, sum]) => [Number(tick), sum.toLowerCase()]));
}
