import { cos, sin } from "../math/trigonometry";
import { type Color, channels } from "./color";
import { currentColors } from "./colors-in-use";
import { colorOfWord } from "./word";

const IDENTITY = [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0];
const COLUMNS = 5;

/** BT.601: brightness, and then how far towards blue and towards red. */
const TO_LUMA_AND_CHROMA = [
  ...[0.299, 0.587, 0.114, 0, 0],
  ...[-0.168736, -0.331264, 0.5, 0, 0],
  ...[0.5, -0.418688, -0.081312, 0, 0],
  ...[0, 0, 0, 1, 0],
];
const FROM_LUMA_AND_CHROMA = [
  ...[1, 0, 1.402, 0, 0],
  ...[1, -0.344136, -0.714136, 0, 0],
  ...[1, 1.772, 0, 0, 0],
  ...[0, 0, 0, 1, 0],
];

/**
 * Changes colours: four rows for red, green, blue and opacity, each of four factors and an offset. It works
 * on straight alpha, from 0 to 1. Each method adds a change after those so far, and returns this matrix.
 *
 * @example
 * const flash = new ColorMatrix().translate(1, 1, 1, 0);
 * screen.draw(picture, x, y, { colorMatrix: flash });
 */
export class ColorMatrix {
  /** All twenty, row by row. You may change them. */
  readonly elements: Float64Array = new Float64Array(IDENTITY);

  /** The element in a row from 0 to 3 and a column from 0 to 4. */
  get(row: number, column: number): number {
    return this.elements[placeOf(row, column)];
  }

  /** Sets the element in a row from 0 to 3 and a column from 0 to 4. */
  set(row: number, column: number, value: number): this {
    this.elements[placeOf(row, column)] = value;
    return this;
  }

  /** Makes it change nothing again. */
  reset(): this {
    this.elements.set(IDENTITY);
    return this;
  }

  /** Multiplies each channel. */
  scale(red: number, green: number, blue: number, alpha = 1): this {
    return this.follow([red, 0, 0, 0, 0, 0, green, 0, 0, 0, 0, 0, blue, 0, 0, 0, 0, 0, alpha, 0]);
  }

  /** Adds to each channel. */
  translate(red: number, green: number, blue: number, alpha = 0): this {
    return this.follow([1, 0, 0, 0, red, 0, 1, 0, 0, green, 0, 0, 1, 0, blue, 0, 0, 0, 1, alpha]);
  }

  /** Multiplies by a colour. */
  tint(color: Color): this {
    const [red, green, blue, alpha] = channels(color);
    return this.scale(red / 255, green / 255, blue / 255, alpha / 255);
  }

  /** Adds another matrix's change. */
  concat(other: ColorMatrix): this {
    return this.follow([...other.elements]);
  }

  /** Turns the hue by radians, from red towards green, and multiplies the saturation and the brightness. */
  changeHsv(hue: number, saturation: number, value: number): this {
    const [cosine, sine] = [cos(hue) * saturation * value, sin(hue) * saturation * value];
    const turn = [value, 0, 0, 0, 0, 0, cosine, -sine, 0, 0, 0, sine, cosine, 0, 0, 0, 0, 0, 1, 0];
    return this.follow(TO_LUMA_AND_CHROMA).follow(turn).follow(FROM_LUMA_AND_CHROMA);
  }

  /** Turns the hue by radians, from red towards green. */
  rotateHue(angle: number): this {
    return this.changeHsv(angle, 1, 1);
  }

  /** Adds to red, green and blue alike, from −1 (black) to 1 (white). */
  brightness(amount: number): this {
    return this.translate(amount, amount, amount);
  }

  /** Spreads colours from middle grey: 1 changes nothing, and 0 leaves only that grey. */
  contrast(factor: number): this {
    return this.scale(factor, factor, factor).brightness((1 - factor) / 2);
  }

  /** 1 changes nothing, 0 leaves greys, and more is more vivid. */
  saturation(factor: number): this {
    return this.changeHsv(0, factor, 1);
  }

  /** Leaves only the brightness. */
  grayscale(): this {
    return this.saturation(0);
  }

  /** Turns each colour into its opposite, as in a photograph's negative. */
  negative(): this {
    return this.contrast(-1);
  }

  /** Whether `invert` can undo it. One that loses something, such as `grayscale`, cannot be undone. */
  get invertible(): boolean {
    return inverseOf(this.elements) !== undefined;
  }

  /** Becomes the matrix that undoes it. Throws a RangeError if there is none. For opposite colours, see `negative`. */
  invert(): this {
    const inverse = inverseOf(this.elements);
    if (!inverse) throw new RangeError("This colour matrix loses information, so nothing undoes it.");
    this.elements.set(inverse);
    return this;
  }

  /** What it makes of one colour. */
  apply(color: Color): Color {
    const words = Int32Array.of(currentColors().palette.wordOf(color));
    this.changeWords(words, 1);
    return colorOfWord(words[0]);
  }

  /** A copy that can be changed apart from this one. */
  clone(): ColorMatrix {
    return new ColorMatrix().concat(this);
  }

  /** @internal Changes words in place. Pixel art repeats its colours, so each run of one is worked out once. */
  changeWords(words: Int32Array, count: number): void {
    const { elements } = this;
    let last = ~words[0];
    let changed = 0;

    for (let index = 0; index < count; index++) {
      const word = words[index];
      if (word !== last) {
        changed =
          byteOf(elements, 0, word) |
          (byteOf(elements, 5, word) << 8) |
          (byteOf(elements, 10, word) << 16) |
          (byteOf(elements, 15, word) << 24);
        last = word;
      }
      words[index] = changed;
    }
  }

  private follow(next: readonly number[]): this {
    const before = [...this.elements];
    for (let place = 0; place < before.length; place++) {
      const column = place % COLUMNS;
      let sum = column === 4 ? next[place] : 0;
      for (let term = 0; term < 4; term++)
        sum += next[place - column + term] * before[term * COLUMNS + column];
      this.elements[place] = sum;
    }
    return this;
  }
}

function byteOf(elements: Float64Array, row: number, word: number): number {
  const value =
    elements[row] * (word & 255) +
    elements[row + 1] * ((word >> 8) & 255) +
    elements[row + 2] * ((word >> 16) & 255) +
    elements[row + 3] * (word >>> 24) +
    (elements[row + 4] * 255 + 0.5);
  return value >= 255 ? 255 : value > 0 ? value | 0 : 0;
}

function placeOf(row: number, column: number): number {
  if (
    Number.isInteger(row) &&
    Number.isInteger(column) &&
    row >= 0 &&
    row < 4 &&
    column >= 0 &&
    column < COLUMNS
  ) {
    return row * COLUMNS + column;
  }
  throw new RangeError(
    `A colour matrix has rows 0 to 3 and columns 0 to 4, not row ${row} and column ${column}.`,
  );
}

/** Gauss-Jordan elimination, on rows of the matrix beside the identity. */
function inverseOf(elements: Float64Array): number[] | undefined {
  const rows = [0, 5, 10, 15].map((start) => [
    ...elements.subarray(start, start + COLUMNS),
    ...IDENTITY.slice(start, start + 4),
  ]);

  for (let column = 0; column < 4; column++) {
    rows.push(
      ...rows.splice(column).sort((first, second) => Math.abs(second[column]) - Math.abs(first[column])),
    );
    const pivot = rows[column][column];
    if (!(Math.abs(pivot) > 1e-9)) return undefined;

    const unit = rows[column].map((value) => value / pivot);
    for (const [index, row] of rows.entries()) {
      rows[index] = index === column ? unit : row.map((value, place) => value - row[column] * unit[place]);
    }
  }
  return rows.flatMap((row) => [...row.slice(COLUMNS), -row[4]]);
}
