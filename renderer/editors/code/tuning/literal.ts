// A number in its place in the code, where a minus may be its sign or a subtraction.
import { type Numeral, readNumeral } from "./numeral";

export interface Literal {
  /** Offsets in the line. They take in the minus, if that is the number's own sign. */
  readonly start: number;
  readonly end: number;
  /** Its `units` are negative if it has such a sign. */
  readonly numeral: Numeral;
  /** The text to stand between `start` and `end` for another value. */
  write(units: bigint, decimals: number): string;
}

/** A line, and the nearest code above and below it, with comments as spaces and strings as quote marks. */
export interface BareCode {
  above: string;
  line: string;
  below: string;
}

/** Names are matched too, so that the digits in them are passed over. */
const WORDS =
  /\.\.\.|0[box]\w*|(?:\d[\d_]*\.?|\.\d)[\d_]*(?:e[+-]?\d)?[\p{ID_Continue}$]*|[\p{ID_Continue}$]+/giu;

/** In doubt a minus counts as a subtraction, which is never removed, so the code keeps its shape. */
const OPENS_A_VALUE =
  /(?:^|[=([{,:;?&|^~<>*/%]|\.\.\.|(?<!\+)\+|(?<!-)-|(?<![\p{ID_Continue}$.#])(?:return|case|yield|await|else|default))$/u;

/** `-2 ** x` does not compile, and `-1.5.toFixed()` would negate the call's result. */
const BINDS_TIGHTER_THAN_A_SIGN = /^(?:\*\*|\.|\?\.(?!\d))/;

/** Enough to hold the longest keyword, and the character before it. */
const LOOK_BACK = 10;

function endOfCode(code: string): string {
  return code.trimEnd().slice(-LOOK_BACK);
}

function place(numeral: Numeral, code: BareCode, digitsStart: number, end: number): Literal | undefined {
  const { above, line, below } = code;
  const before = (offset: number): string => endOfCode(`${above}\n${line.slice(0, offset)}`);
  const after = `${line.slice(end)}\n${below}`.trimStart();

  const isKey = /[{,]$/.test(before(digitsStart)) && after.startsWith(":");
  if (isKey) return undefined;

  const needsBrackets = BINDS_TIGHTER_THAN_A_SIGN.test(after);
  const isSigned =
    line[digitsStart - 1] === "-" && !needsBrackets && OPENS_A_VALUE.test(before(digitsStart - 1));
  const start = isSigned ? digitsStart - 1 : digitsStart;

  return {
    start,
    end,
    numeral: isSigned ? { ...numeral, units: -numeral.units } : numeral,

    write(units, decimals) {
      const digits = numeral.write(units < 0n ? -units : units, decimals);
      const signed = units >= 0n ? digits : needsBrackets ? `(-${digits})` : `-${digits}`;

      // Neither `a--1` nor `return1`.
      const runsTogether = /--|\w\w/.test((line[start - 1] ?? "") + signed[0]);
      return runsTogether ? ` ${signed}` : signed;
    },
  };
}

/** The number that an offset in the line is in, or at either end of. */
export function literalAt(code: BareCode, offset: number): Literal | undefined {
  for (const { 0: word, index } of code.line.matchAll(WORDS)) {
    if (index > offset + 1) break;
    if (index + word.length < offset) continue;

    const numeral = readNumeral(word);
    const literal = numeral && place(numeral, code, index, index + word.length);
    if (literal && literal.start <= offset) return literal;
  }
  return undefined;
}
