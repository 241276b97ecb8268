import type { PixelStore } from "../pixel-store";

/** One rectangle to copy, wholly inside both its source and its target. It is filled in and reused. */
export class Blit {
  sourceX = 0;
  sourceY = 0;
  targetX = 0;
  targetY = 0;
  width = 0;
  height = 0;
  flipX = false;
  flipY = false;

  /** Copies the source rectangle as it is to `start` in `into`, in rows that lie `stride` bytes apart. */
  copySource(source: PixelStore, into: DataView, start: number, stride: number): void {
    source.beginRead();
    const { view } = source;
    const depth = source.indexed ? 1 : 4;
    const length = this.width * depth;

    for (let row = 0; row < this.height; row++) {
      const from = ((this.sourceY + row) * source.width + this.sourceX) * depth;
      const to = start + row * stride;

      let done = 0;
      for (; done + 4 <= length; done += 4) into.setInt32(to + done, view.getInt32(from + done, true), true);
      for (; done < length; done++) into.setUint8(to + done, view.getUint8(from + done));
    }
  }
}
