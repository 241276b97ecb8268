// A number as it is written. Its digits are kept as an integer, so that no step ever adds rounding noise.

export interface Numeral {
  /** The value, counted in its last digit: 5.40 has 540. */
  readonly units: bigint;
  /** How many digits follow the point. */
  readonly decimals: number;
  readonly radix: number;
  /** Whether it may be given decimals. */
  readonly isDivisible: boolean;
  /** Writes another value, which is not negative, in the same style. */
  write(units: bigint, decimals: number): string;
}

const DECIMAL = /^(0|[1-9]\d*|[1-9]\d{0,2}(?:_\d{3})+|(?=\.\d))(\.\d*)?(e[+-]?\d+|n)?$/i;
const PREFIXED = /^(0x(?=[\da-f]+n?$)|0o(?=[0-7]+n?$)|0b(?=[01]+n?$))([\da-f]+)(n?)$/i;
const RADIXES: Record<string, number> = { "0x": 16, "0o": 8, "0b": 2 };

function decimal([, whole, fraction = "", suffix = ""]: RegExpExecArray): Numeral {
  return {
    units: BigInt(`${whole}${fraction}`.replace(/[_.]/g, "")),
    decimals: Math.max(fraction.length - 1, 0),
    radix: 10,
    isDivisible: suffix !== "n",

    write(units, decimals) {
      const digits = String(units).padStart(decimals + (whole === "" ? 0 : 1), "0");
      const point = digits.length - decimals;
      const head = digits.slice(0, point);
      const grouped = whole.includes("_") ? head.replace(/\B(?=(\d{3})+$)/g, "_") : head;

      // `1.` keeps its point, which makes it a float in Kage.
      return `${grouped}${fraction || decimals > 0 ? "." : ""}${digits.slice(point)}${suffix}`;
    },
  };
}

function prefixed([, prefix, digits, suffix]: RegExpExecArray): Numeral {
  const radix = RADIXES[prefix.toLowerCase()];
  return {
    units: BigInt(prefix + digits),
    decimals: 0,
    radix,
    isDivisible: false,

    write(units) {
      const written = units.toString(radix).padStart(digits.length, "0");
      return prefix + (/[A-F]/.test(digits) ? written.toUpperCase() : written) + suffix;
    },
  };
}

/** Undefined for what is no number, or has a style that could not be kept, such as `010` or `0xff_00`. */
export function readNumeral(text: string): Numeral | undefined {
  const asDecimal = DECIMAL.exec(text);
  if (asDecimal) return decimal(asDecimal);

  const asPrefixed = PREFIXED.exec(text);
  return asPrefixed ? prefixed(asPrefixed) : undefined;
}
