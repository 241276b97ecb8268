// Plays carts for their sound, and measures it.
import { readFileSync } from "node:fs";
import { SoundLibrary } from "../../engine/audio/library";
import { Mixer } from "../../engine/audio/mixer/mixer";
import type { AssetEntry } from "../../engine/base/game-data";
import { defineCart } from "../../engine/console/cart";
import { Console } from "../../engine/console/console";
import type { Game } from "../../engine/console/game";

const RATE = 48_000;

export function fixture(name: string): Uint8Array {
  return new Uint8Array(readFileSync(new URL(`../fixtures/${name}`, import.meta.url)));
}

/** `setup` may return what to do in each tick. */
export function consoleOf(setup: (game: Game) => unknown, assets: AssetEntry[] = []): Console {
  const settings = { title: "", width: 320, height: 240, scale: 1, tileSize: 8, color: "rgba" } as const;
  const console = new Console({ data: { settings, assets }, seed: 1 });
  console.boot(() =>
    defineCart((game) => {
      const update = setup(game);
      return typeof update === "function" ? { update: () => update(game.tick) } : {};
    }),
  );
  return console;
}

export async function listen(
  seconds: number,
  setup: (game: Game) => unknown,
  assets: AssetEntry[] = [],
): Promise<{ left: Float32Array; right: Float32Array }> {
  const library = new SoundLibrary((message) => {
    throw new Error(message);
  });
  await library.load(assets);

  const [console, mixer, ticks] = [consoleOf(setup, assets), new Mixer(), Math.round(seconds * 60)];
  const [left, right] = [new Float32Array(ticks * 800), new Float32Array(ticks * 800)];
  for (let tick = 0; tick < ticks; tick++) {
    console.step();
    mixer.apply(library.resolve(console.mix()));
    const block = mixer.render();
    left.set(block.left, tick * 800);
    right.set(block.right, tick * 800);
  }
  return { left, right };
}

export function sine(hertz: number, seconds: number, rate = RATE, amplitude = 0.5): Float32Array {
  return Float32Array.from(
    { length: Math.round(seconds * rate) },
    (_, n) => amplitude * Math.sin((2 * Math.PI * hertz * n) / rate),
  );
}

export function between(samples: Float32Array, from: number, to: number): Float32Array {
  return samples.subarray(Math.round(from * RATE), Math.round(to * RATE));
}

/** The amplitude of one frequency between two times, through a Hann window. */
export function level(samples: Float32Array, hertz: number, from: number, to: number): number {
  const part = between(samples, from, to);
  let [sines, cosines] = [0, 0];
  for (const [n, sample] of part.entries()) {
    const weighted = sample * (1 - Math.cos((2 * Math.PI * n) / part.length));
    sines += weighted * Math.sin((2 * Math.PI * hertz * n) / RATE);
    cosines += weighted * Math.cos((2 * Math.PI * hertz * n) / RATE);
  }
  return (2 * Math.hypot(sines, cosines)) / part.length;
}

/** From the times at which it rises through zero. */
export function pitch(samples: Float32Array, from: number, to: number): number {
  const part = between(samples, from, to);
  const rises = [...part.keys()]
    .filter((n) => part[n - 1] < 0 && part[n] >= 0)
    .map((n) => n - part[n] / (part[n] - part[n - 1]));
  return ((rises.length - 1) * RATE) / (rises[rises.length - 1] - rises[0]);
}

export function peak(samples: Float32Array, from = 0, to = Infinity): number {
  return between(samples, from, to).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
}

/** The largest change from one sample to the next. A click is one far larger than the wave's own. */
export function steepest(samples: Float32Array): number {
  return samples.reduce((most, sample, n) => Math.max(most, Math.abs(sample - (samples[n - 1] ?? 0))), 0);
}

export function decibels(ratio: number): number {
  return 20 * Math.log10(ratio);
}

/** The left and right channels of a file that `tortuga` wrote. */
export function readWavFile(file: string): { left: Float32Array; right: Float32Array } {
  const bytes = readFileSync(file);
  const side = (offset: number): Float32Array =>
    Float32Array.from(
      { length: (bytes.length - 44) / 4 },
      (_, n) => bytes.readInt16LE(44 + 4 * n + offset) / 32768,
    );
  return { left: side(0), right: side(2) };
}

/** The samples are of the channels by turns. */
export function wavFile(
  samples: ArrayLike<number>,
  { rate = RATE, channels = 1, bits = 16, tag = 1, extensible = false } = {},
): Buffer {
  const data = Buffer.alloc((samples.length * bits) / 8);
  Array.from(samples).forEach((sample, n) => {
    const at = (n * bits) / 8;
    if (tag === 3) data[bits === 32 ? "writeFloatLE" : "writeDoubleLE"](sample, at);
    else if (bits === 8) data[at] = 128 + Math.round(sample * 128);
    else data.writeIntLE(Math.round(sample * 2 ** (bits - 1)), at, bits / 8);
  });

  const format = Buffer.alloc(extensible ? 40 : 16);
  format.writeUInt16LE(extensible ? 0xfffe : tag, 0);
  format.writeUInt16LE(channels, 2);
  format.writeUInt32LE(rate, 4);
  format.writeUInt32LE((rate * channels * bits) / 8, 8);
  format.writeUInt16LE((channels * bits) / 8, 12);
  format.writeUInt16LE(bits, 14);
  if (extensible) format.writeUInt16LE(tag, 24);

  function chunk(name: string, body: Buffer): Buffer {
    const length = Buffer.alloc(4);
    length.writeUInt32LE(body.length);
    return Buffer.concat([Buffer.from(name), length, body, Buffer.alloc(body.length % 2)]);
  }
  const chunks = [chunk("JUNK", Buffer.from("odd")), chunk("fmt ", format), chunk("data", data)];
  return chunk("RIFF", Buffer.concat([Buffer.from("WAVE"), ...chunks]));
}
