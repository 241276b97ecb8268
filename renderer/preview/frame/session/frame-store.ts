import type { Shot } from "../../messages/worker-messages";

/** Ten seconds, and the frame before them. */
const RECENT_TICKS = 601;

const MOST_RECENT_BYTES = 192 * 1024 * 1024;
const MOST_LANDMARK_BYTES = 32 * 1024 * 1024;
const MOST_LANDMARKS = 240;
const FIRST_LANDMARK_SPACING = 30;

let revisions = 0;

function bytesOf({ picture }: Shot): number {
  return picture.bytes.buffer.byteLength;
}

/**
 * What a run has shown, for scrubbing: every frame of the stretch last played, and landmarks spread
 * over all of it, which thin out as the run grows. Both are bounded in number and in bytes.
 */
export class FrameStore {
  /** By tick, oldest first. */
  private readonly recent = new Map<number, Shot>();
  private readonly landmarks = new Map<number, Shot>();
  private spacing = FIRST_LANDMARK_SPACING;
  /** Frames that were made under another only stand in until true ones are ready. No two stores have the same. */
  revision = ++revisions;

  get bytes(): number {
    return [...new Set([...this.recent.values(), ...this.landmarks.values()])].reduce(
      (sum, shot) => sum + bytesOf(shot),
      0,
    );
  }

  /** How many frames like this one fit. */
  capacity(frameBytes: number): number {
    return Math.max(2, Math.min(RECENT_TICKS, Math.floor(MOST_RECENT_BYTES / frameBytes)));
  }

  /** Gives back the memory of a frame that it no longer needs, if there is one. */
  add(shot: Shot): ArrayBuffer | undefined {
    this.recent.delete(shot.tick);
    this.recent.set(shot.tick, shot);
    if (shot.tick % this.spacing === 0) this.addLandmark(shot);

    let dropped: Shot | undefined;
    for (const oldest of this.recent.values()) {
      if (this.recent.size <= this.capacity(bytesOf(shot))) break;
      this.recent.delete(oldest.tick);
      dropped = oldest;
    }
    return dropped && this.landmarks.get(dropped.tick) !== dropped
      ? (dropped.picture.bytes.buffer as ArrayBuffer)
      : undefined;
  }

  /** The true frame of a tick. */
  exact(tick: number): Shot | undefined {
    const shot = this.recent.get(tick) ?? this.landmarks.get(tick);
    return shot?.revision === this.revision ? shot : undefined;
  }

  /** The best there is to show for a tick. */
  nearest(tick: number): Shot | undefined {
    return this.recent.get(tick) ?? this.landmarks.get(tick - (tick % this.spacing));
  }

  /** The unbroken run of frames, as they were seen, that ends with this tick's. */
  leadingUpTo(tick: number, most: number): Shot[] {
    const shots: Shot[] = [];
    for (
      let shot = this.recent.get(tick);
      shot && shots.length < most;
      shot = this.recent.get(shot.tick - 1)
    ) {
      shots.push(shot);
    }
    return shots.reverse();
  }

  /** For when every frame may have changed. */
  outdate(): void {
    this.revision = ++revisions;
  }

  /** Forgets the frames of this tick and later ones. */
  cut(tick: number): void {
    for (const shots of [this.recent, this.landmarks]) {
      for (const kept of shots.keys()) if (kept >= tick) shots.delete(kept);
    }
  }

  private addLandmark(shot: Shot): void {
    this.landmarks.set(shot.tick, shot);
    const most = Math.max(1, Math.min(MOST_LANDMARKS, MOST_LANDMARK_BYTES / bytesOf(shot)));
    while (this.landmarks.size > most) {
      this.spacing *= 2;
      for (const tick of this.landmarks.keys()) if (tick % this.spacing !== 0) this.landmarks.delete(tick);
    }
  }
}
