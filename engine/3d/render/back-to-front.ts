import type { Batch } from "./batch";

/** Sorts triangles by the depths of their centres, across models. Equal depths keep their order. */
export class BackToFront {
  private keys = new Float64Array(0);
  private owners = new Uint32Array(0);
  private firsts = new Uint32Array(0);

  /** Calls `draw` for every triangle of the batches, the furthest first. */
  forEach(batches: readonly Batch[], draw: (batch: Batch, first: number) => void): void {
    const keys = this.gather(batches);
    const count = keys.length;
    pack(keys);
    keys.sort();

    for (let place = 0; place < count; place++) {
      const triangle = (keys[place] % count) | 0;
      draw(batches[this.owners[triangle]], this.firsts[triangle] | 0);
    }
  }

  private gather(batches: readonly Batch[]): Float64Array {
    const count = batches.reduce((sum, { mesh }) => sum + mesh.indices.length / 3, 0);
    if (this.keys.length < count) {
      this.keys = new Float64Array(count * 2);
      this.owners = new Uint32Array(count * 2);
      this.firsts = new Uint32Array(count * 2);
    }

    let triangle = 0;
    for (const [owner, batch] of batches.entries()) {
      batch.writeDepths(this.keys, triangle);
      for (let first = 0; first < batch.mesh.indices.length; first += 3, triangle++) {
        this.owners[triangle] = owner;
        this.firsts[triangle] = first;
      }
    }
    return this.keys.subarray(0, count);
  }
}

/** Makes each depth a whole number whose remainder is its place, so that a plain numeric sort will do. */
function pack(keys: Float64Array): void {
  const count = keys.length;
  let nearest = Infinity;
  let furthest = -Infinity;
  for (let place = 0; place < count; place++) {
    if (!Number.isFinite(keys[place])) continue;
    nearest = Math.min(nearest, keys[place]);
    furthest = Math.max(furthest, keys[place]);
  }

  const steps = Number.MAX_SAFE_INTEGER / 2 / count;
  for (let place = 0; place < count; place++) {
    const share = (furthest - keys[place]) / (furthest - nearest);
    keys[place] = (share > 0 && share <= 1 ? Math.floor(share * steps) * count : 0) + place;
  }
}
