// From a PNG's unpacked bytes to its samples: the filters, the depths and the interlacing.

export interface PngShape {
  width: number;
  height: number;
  /** Bits in a sample. */
  depth: number;
  channels: number;
  interlaced: boolean;
}

/** The first column and row of each of Adam7's passes, and its steps across and down. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

function passesOf({ width, height, depth, channels, interlaced }: PngShape) {
  return (interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .map(([left, top, across, down]) => {
      const columns = Math.ceil((width - left) / across);
      const rows = Math.ceil((height - top) / down);
      return { left, top, across, down, columns, rows, stride: Math.ceil((columns * channels * depth) / 8) };
    })
    .filter(({ columns, rows }) => columns > 0 && rows > 0);
}

export function unpackedSize(shape: PngShape): number {
  return passesOf(shape).reduce((sum, { rows, stride }) => sum + rows * (stride + 1), 0);
}

function paeth(left: number, up: number, corner: number): number {
  const [toLeft, toUp] = [Math.abs(up - corner), Math.abs(left - corner)];
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw new Error(`a row has the unknown filter ${filter}`);

  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : row[at - step];
    if (filter === 1) row[at] += left;
    else if (filter === 2) row[at] += above[at];
    else if (filter === 3) row[at] += (left + above[at]) >> 1;
    else row[at] += paeth(left, above[at], at < step ? 0 : above[at - step]);
  }
}

function sampleAt(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index];
  if (depth === 16) return (row[index * 2] << 8) | row[index * 2 + 1];
  const bit = index * depth;
  return (row[bit >> 3] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** Every sample at its own depth, pixel by pixel in rows. `data` is used up. */
export function samplesOf(data: Uint8Array, shape: PngShape): Uint8Array | Uint16Array {
  const { width, height, depth, channels } = shape;
  const samples = new (depth === 16 ? Uint16Array : Uint8Array)(width * height * channels);
  let offset = 0;

  for (const { left, top, across, down, columns, rows, stride } of passesOf(shape)) {
    let above: Uint8Array = new Uint8Array(stride);
    for (let line = 0; line < rows; line++, offset += stride + 1) {
      const row = data.subarray(offset + 1, offset + 1 + stride);
      unfilter(data[offset], row, above, Math.ceil((channels * depth) / 8));
      above = row;

      for (let column = 0; column < columns; column++) {
        const pixel = ((top + line * down) * width + left + column * across) * channels;
        for (let channel = 0; channel < channels; channel++) {
          samples[pixel + channel] = sampleAt(row, column * channels + channel, depth);
        }
      }
    }
  }
  return samples;
}
