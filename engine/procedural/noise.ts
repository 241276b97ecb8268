import { createNoise2D, createNoise3D, createNoise4D } from "simplex-noise";
import { Random } from "../math/random";
import { positive } from "./positive";

/** The grain of a {@link Noise}. */
export interface NoiseOptions {
  /** About how wide its largest hills are, in the units that you give to `at`: 1 unless you say. */
  size?: number;
  /** How many layers of ever finer detail are added up, from 1 (the default, smooth) to 16. */
  octaves?: number;
  /** How strong each layer is beside the one before: 0.5 unless you say. More is rougher. */
  gain?: number;
  /** How many times finer each layer is than the one before: 2 unless you say. */
  lacunarity?: number;
}

type Layer = (x: number, y: number, z: number, w: number) => number;

const MOST_OCTAVES = 16;
const LAYER_MAKERS = [createNoise2D, createNoise3D, createNoise4D];
/** Every layer is 0 at its own origin, so each is shifted from the last. */
const OCTAVE_SHIFT = 17.31;

/**
 * Simplex noise: a value that wanders smoothly from place to place, and that the seed decides.
 *
 * @example
 * const hills = new Noise(7, { size: 80, octaves: 4 });
 * const isLand = hills.at(x, y) > 0;
 */
export class Noise {
  private readonly seed: number;
  private readonly size: number;
  private readonly octaves: number;
  private readonly gain: number;
  private readonly lacunarity: number;
  /** For 2, 3 and 4 dimensions. Each is made when first needed, from the seed alone. */
  private readonly layers: Layer[] = [];

  /** @param seed Any number. For new noise in each game, give `game.random.next()`. */
  constructor(seed: number, { size = 1, octaves = 1, gain = 0.5, lacunarity = 2 }: NoiseOptions = {}) {
    if (!Number.isFinite(seed)) throw new RangeError(`The seed of noise is a number, not ${seed}.`);
    if (!Number.isInteger(octaves) || octaves < 1 || octaves > MOST_OCTAVES) {
      throw new RangeError(`Noise has a whole number of octaves from 1 to ${MOST_OCTAVES}, not ${octaves}.`);
    }

    this.seed = seed;
    this.octaves = octaves;
    this.size = positive("The size of noise", size);
    this.gain = positive("The gain of noise", gain);
    this.lacunarity = positive("The lacunarity of noise", lacunarity);
  }

  /**
   * The value, from -1 to 1, at a place in 2, 3 or 4 dimensions; with `x` alone, along a line. Time as a
   * third makes a picture drift. It is 0 where a coordinate is not finite.
   */
  at(x: number, y = 0, z?: number, w?: number): number {
    const layer = this.layer(w !== undefined ? 4 : z !== undefined ? 3 : 2);
    let frequency = 1 / this.size;
    let strength = 1;
    let sum = 0;
    let total = 0;

    for (let octave = 0; octave < this.octaves; octave++) {
      const shift = octave * OCTAVE_SHIFT;
      sum +=
        strength * layer(x * frequency + shift, y * frequency, (z ?? 0) * frequency, (w ?? 0) * frequency);
      total += strength;
      frequency *= this.lacunarity;
      strength *= this.gain;
    }
    return sum / total || 0;
  }

  private layer(dimensions: number): Layer {
    const index = dimensions - 2;
    if (this.layers[index] === undefined) this.layers[index] = makeLayer(index, new Random(this.seed));
    return this.layers[index];
  }
}

function makeLayer(index: number, random: Random): Layer {
  return LAYER_MAKERS[index](() => random.next());
}
