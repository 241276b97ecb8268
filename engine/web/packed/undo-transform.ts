import { predict, type Transform } from "./format";

function fromPlanes(bytes: Uint8Array, bytesPerValue: number): Uint8Array {
  const out = new Uint8Array(bytes.length);
  for (let plane = 0, from = 0; plane < bytesPerValue; plane++) {
    for (let to = plane; to < out.length; to += bytesPerValue) out[to] = bytes[from++];
  }
  return out;
}

function fromPalette(bytes: Uint8Array, colors: number): Uint8Array {
  const palette = new Uint32Array(bytes.slice(0, 4 * colors).buffer);
  const words = new Uint32Array(bytes.length - 4 * colors);
  for (let pixel = 0; pixel < words.length; pixel++) words[pixel] = palette[bytes[4 * colors + pixel]];
  return new Uint8Array(words.buffer);
}

function fromBits(bytes: Uint8Array, start: number, bits: number, count: number): Uint8Array {
  const out = new Uint8Array(start + count);
  out.set(bytes.subarray(0, start));
  for (let index = 0, bit = 0; index < count; index++, bit += bits) {
    out[start + index] = (bytes[start + (bit >> 3)] >> (bit & 7)) & ((1 << bits) - 1);
  }
  return out;
}

function fromOpaque(bytes: Uint8Array): Uint8Array {
  const out = new Uint8Array((bytes.length / 3) * 4);
  for (let to = 0, from = 0; to < out.length; to++) out[to] = (to & 3) === 3 ? 255 : bytes[from++];
  return out;
}

function fromRows(bytes: Uint8Array, start: number, rowBytes: number, pixelBytes: number): Uint8Array {
  const out = new Uint8Array(bytes.length - (bytes.length - start) / (rowBytes + 1));
  out.set(bytes.subarray(0, start));

  for (let to = start, from = start; to < out.length; ) {
    const [predictor, hasAbove] = [bytes[from++], to > start];
    for (let across = 0; across < rowBytes; across++, to++) {
      const left = across < pixelBytes ? 0 : out[to - pixelBytes];
      const up = hasAbove ? out[to - rowBytes] : 0;
      const corner = hasAbove && across >= pixelBytes ? out[to - rowBytes - pixelBytes] : 0;
      out[to] = bytes[from++] + predict(predictor, left, up, corner);
    }
  }
  return out;
}

export function undoTransform(bytes: Uint8Array, transform: Transform): Uint8Array {
  switch (transform[0]) {
    case "planes":
      return fromPlanes(bytes, transform[1]);
    case "palette":
      return fromPalette(bytes, transform[1]);
    case "bits":
      return fromBits(bytes, transform[1], transform[2], transform[3]);
    case "opaque":
      return fromOpaque(bytes);
    case "rows":
      return fromRows(bytes, transform[1], transform[2], transform[3]);
  }
}
