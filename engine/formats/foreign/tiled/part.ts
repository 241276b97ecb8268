import { type Problem, ProblemError } from "../../../problems/problem";
import type { Source } from "../../../problems/source";
import { quoted } from "../../../problems/wording";
import type { ForeignFile } from "../foreign-format";

/** The key under which fields read from XML keep their element's offset. */
export const START = Symbol("start");

export type Fields = { [key: string]: unknown; [START]?: number };

/** Far beyond any real map, and small enough that sums of such numbers stay exact. */
const LARGEST_NUMBER = 2 ** 32;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** A map, tileset, layer or the like, in the shape of Tiled's JSON. It checks each field as it is asked for. */
export class Part {
  constructor(
    readonly file: ForeignFile,
    private readonly source: Source,
    private readonly noun: string,
    readonly fields: Fields,
  ) {}

  /** Such as `the layer "Ground"`. */
  get title(): string {
    const { name } = this.fields;
    return typeof name === "string" && name ? `the ${this.noun} ${quoted(name)}` : `the ${this.noun}`;
  }

  /** `cause` goes on from the title, as in "has no width". */
  error(cause: string): ProblemError {
    const start = this.fields[START];
    const problem: Problem = { severity: "error", file: this.file.path, message: `${this.title} ${cause}` };
    return new ProblemError(start === undefined ? problem : { ...problem, ...this.source.place(start) });
  }

  warn(cause: string): void {
    this.file.warn(`${this.title} ${cause}`);
  }

  has(key: string): boolean {
    return this.fields[key] !== undefined && this.fields[key] !== null;
  }

  text(key: string, fallback = ""): string {
    const value = this.fields[key] ?? fallback;
    if (typeof value === "object") throw this.wrong(key, "text");
    return String(value);
  }

  /** Without a fallback, the field must be there. */
  number(key: string, fallback?: number): number {
    const value = this.fields[key] ?? fallback;
    const number = typeof value === "string" && value.trim() ? Number(value) : value;
    if (typeof number !== "number" || !(Math.abs(number) <= LARGEST_NUMBER))
      throw this.wrong(key, "a number");
    return number;
  }

  whole(key: string, least: number, most = LARGEST_NUMBER, fallback?: number): number {
    const number = this.number(key, fallback);
    if (Number.isInteger(number) && number >= least && number <= most) return number;
    throw this.wrong(key, `a whole number from ${least} to ${most}`);
  }

  flag(key: string, fallback = false): boolean {
    return ["true", "1"].includes(this.text(key, String(fallback)));
  }

  /** Red, green, blue and alpha, from #RRGGBB or #AARRGGBB. */
  color(key: string): number[] | undefined {
    const digits = this.text(key).replace("#", "");
    if (digits === "") return undefined;
    if (!/^([\da-f]{2}){3,4}$/i.test(digits)) throw this.wrong(key, "a colour such as #ff00ff");

    const word = Number.parseInt(digits.padStart(8, "f"), 16);
    return [16, 8, 0, 24].map((shift) => (word >>> shift) & 255);
  }

  child(key: string): Part | undefined {
    return this.has(key) ? this.part(key, key, this.fields[key]) : undefined;
  }

  list(key: string, noun: string): Part[] {
    const items = this.fields[key] ?? [];
    if (!Array.isArray(items)) throw this.wrong(key, "a list");
    return items.map((item) => this.part(key, noun, item));
  }

  /** Itself, with another's fields where it has none. */
  over(defaults: Part): Part {
    return new Part(this.file, this.source, this.noun, { ...defaults.fields, ...this.fields });
  }

  private part(key: string, noun: string, value: unknown): Part {
    if (!isFields(value)) throw this.wrong(key, "made of named fields");
    return new Part(this.file, this.source, noun, value);
  }

  private wrong(key: string, wanted: string): ProblemError {
    if (!this.has(key)) return this.error(`has no ${key}. Save it again in Tiled`);

    const value = this.fields[key];
    const shown = typeof value === "object" ? "something else" : quoted(String(value));
    return this.error(`has ${shown} for its ${key}, which must be ${wanted}`);
  }
}
