import type { Reader } from "../codecs/reader";
import { PIECE_FRAMES, pieceCountOf } from "../mixer/pieces";
import { peakOf } from "../peak";
import type { Recording, Streamed } from "../sound-data";

const MOST_KEPT_PIECES = 32;

let nextKey = 0;

/** A recording that is opened when it is first heard, and then decoded a piece at a time. */
export class LongRecording {
  readonly sound: Streamed;
  /** The least lately used first. */
  private readonly kept = new Map<number, Float32Array[]>();
  private reader?: Reader;
  private hasFailed = false;
  private searched = 0;
  private loudest = 0;

  constructor(
    { rate, channels, frames }: Recording,
    private readonly openReader: () => Reader,
    private readonly onError: (error: unknown) => void,
  ) {
    const firstKey = nextKey;
    const pieces = { get: (key: number) => this.piece(key - firstKey) };
    this.sound = { type: "streamed", rate, channelCount: channels, frames, firstKey, pieces };
    nextKey += pieceCountOf(this.sound);
  }

  /** Finds out now whether it can be decoded. */
  verify(): void {
    this.decode(0);
  }

  /** The size of its largest sample. Each call searches so many more pieces, and it is undefined until all have been. */
  peak(mostPieces: number): number | undefined {
    const count = pieceCountOf(this.sound);
    for (const end = Math.min(this.searched + mostPieces, count); this.searched < end; this.searched++) {
      const channels = this.decode(this.searched) ?? [];
      this.loudest = Math.max(this.loudest, peakOf({ type: "pcm", rate: this.sound.rate, channels }));
    }
    return this.searched === count ? this.loudest : undefined;
  }

  private piece(index: number): Float32Array[] | undefined {
    const piece = this.kept.get(index) ?? this.decode(index);
    if (!piece) return undefined;

    this.kept.delete(index);
    this.kept.set(index, piece);
    const [oldest] = this.kept.keys();
    if (this.kept.size > MOST_KEPT_PIECES) this.kept.delete(oldest);
    return piece;
  }

  private decode(index: number): Float32Array[] | undefined {
    if (this.hasFailed) return undefined;
    try {
      this.reader ??= this.openReader();
      return this.reader(index * PIECE_FRAMES, Math.min((index + 1) * PIECE_FRAMES, this.sound.frames));
    } catch (error) {
      this.hasFailed = true;
      this.onError(error);
      return undefined;
    }
  }
}
