// Finds the form in which an array deflates best. `engine/web/packed/undo-transform.ts` is the way back.
import { deflateSync } from "fflate";
import type { PictureData } from "../../../../engine/base/game-data";
import { PREDICTORS, predict, type Transform } from "../../../../engine/web/packed/format";

export interface Form {
  bytes: Uint8Array;
  transforms: Transform[];
}

const SAMPLES = 4;
const SAMPLE_BYTES = 48 * 1024;

function after({ transforms }: Form, transform: Transform, bytes: Uint8Array): Form {
  return { bytes, transforms: [...transforms, transform] };
}

function inPlanes(form: Form, bytesPerValue: number): Form {
  const { bytes } = form;
  const out = new Uint8Array(bytes.length);
  for (let plane = 0, to = 0; plane < bytesPerValue; plane++) {
    for (let from = plane; from < bytes.length; from += bytesPerValue) out[to++] = bytes[from];
  }
  return after(form, ["planes", bytesPerValue], out);
}

/** Undefined if it has more than 256 colours. They are sorted, so that greys keep their order. */
function withPalette(form: Form): Form | undefined {
  const words = new Uint32Array(new Uint8Array(form.bytes).buffer);
  const used = new Set<number>();
  for (let pixel = 0; pixel < words.length; pixel++) {
    if (words[pixel] !== words[pixel - 1] && used.add(words[pixel]).size > 256) return undefined;
  }

  const palette = Uint32Array.from(used).sort();
  const indices = new Map(Array.from(palette, (word, index) => [word, index]));
  const out = new Uint8Array(palette.byteLength + words.length);
  out.set(new Uint8Array(palette.buffer));
  for (let pixel = 0, to = palette.byteLength; pixel < words.length; pixel++, to++) {
    out[to] = words[pixel] === words[pixel - 1] ? out[to - 1] : (indices.get(words[pixel]) ?? 0);
  }
  return after(form, ["palette", palette.length], out);
}

/** Undefined if a value needs more than four bits. */
function inBits(form: Form, start: number): Form | undefined {
  const values = form.bytes.subarray(start);
  const usedBits = values.reduce((all, value) => all | value, 0);
  const bits = [1, 2, 4].find((each) => usedBits < 1 << each);
  if (!bits) return undefined;

  const out = new Uint8Array(start + Math.ceil((values.length * bits) / 8));
  out.set(form.bytes.subarray(0, start));
  for (let index = 0, bit = 0; index < values.length; index++, bit += bits) {
    out[start + (bit >> 3)] |= values[index] << (bit & 7);
  }
  return after(form, ["bits", start, bits, values.length], out);
}

function withoutAlpha(form: Form): Form | undefined {
  const { bytes } = form;
  const out = new Uint8Array((bytes.length / 4) * 3);
  for (let from = 0, to = 0; from < bytes.length; from++) {
    if ((from & 3) < 3) out[to++] = bytes[from];
    else if (bytes[from] !== 255) return undefined;
  }
  return after(form, ["opaque"], out);
}

/** Writes a row's differences from a predictor's guesses, and gives the sum of their sizes. */
function differences(
  out: Int8Array,
  predictor: number,
  row: Uint8Array,
  above: Uint8Array,
  pixelBytes: number,
): number {
  let sum = 0;
  for (let at = 0; at < row.length; at++) {
    const left = at < pixelBytes ? 0 : row[at - pixelBytes];
    const corner = at < pixelBytes ? 0 : above[at - pixelBytes];
    out[at] = row[at] - predict(predictor, left, above[at], corner);
    sum += Math.abs(out[at]);
  }
  return sum;
}

function inRows(form: Form, start: number, width: number, pixelBytes: number): Form {
  const { bytes } = form;
  const rowBytes = width * pixelBytes;
  const out = new Uint8Array(bytes.length + (bytes.length - start) / rowBytes);
  out.set(bytes.subarray(0, start));

  const trial = new Int8Array(rowBytes);
  let above: Uint8Array = new Uint8Array(rowBytes);
  for (let from = start, to = start; from < bytes.length; from += rowBytes, to += rowBytes + 1) {
    const row = bytes.subarray(from, from + rowBytes);
    for (let predictor = 0, least = Infinity; predictor < PREDICTORS && least > 0; predictor++) {
      const sum = differences(trial, predictor, row, above, pixelBytes);
      if (sum >= least) continue;

      least = sum;
      out[to] = predictor;
      out.set(trial, to + 1);
    }
    above = row;
  }
  return after(form, ["rows", start, rowBytes, pixelBytes], out);
}

/** About how many bytes these deflate to. Many are judged by a few stretches of them. */
export function deflatedSize(bytes: Uint8Array): number {
  if (bytes.length <= SAMPLES * SAMPLE_BYTES) return deflateSync(bytes, { level: 4 }).length;

  let size = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    const start = Math.floor(((sample + 0.5) * bytes.length) / SAMPLES - SAMPLE_BYTES / 2);
    size += deflatedSize(bytes.subarray(start, start + SAMPLE_BYTES));
  }
  return (size * bytes.length) / (SAMPLES * SAMPLE_BYTES);
}

function smallest(...candidates: (Form | undefined)[]): Form {
  const forms = candidates.filter((form) => form !== undefined);
  const sizes = forms.map(({ bytes }) => deflatedSize(bytes));
  return forms[sizes.indexOf(Math.min(...sizes))];
}

export function plainForm(bytes: Uint8Array): Form {
  return { bytes, transforms: [] };
}

export function bestPictureForm({ bytes, width, height, format }: PictureData): Form {
  const plain = plainForm(bytes);
  const indexed = format === "indexed" ? plain : withPalette(plain);
  if (indexed) {
    const start = indexed.bytes.length - width * height;
    return smallest(indexed, plain, inBits(indexed, start), inRows(indexed, start, width, 1));
  }

  const opaque = withoutAlpha(plain);
  return smallest(opaque ?? plain, inRows(opaque ?? plain, 0, width, opaque ? 3 : 4));
}

/** For cells and samples. */
export function bestNumbersForm(bytes: Uint8Array, bytesPerValue: number): Form {
  const plain = plainForm(bytes);
  return bytesPerValue > 1 ? smallest(plain, inPlanes(plain, bytesPerValue)) : plain;
}
