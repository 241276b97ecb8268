// JSON, with the comments and last commas that people leave in it. `JSON.parse` does not say on which line a
// fault is, nor where each text stands.
import type { ProblemError } from "../../problems/problem";
import type { Source } from "../../problems/source";
import { quoted } from "../../problems/wording";
import { checkDepth, claimKey, type DataReader, type DataValue, type DataWord } from "./data-value";

const UNSEEN = /\s+|\/\/.*|\/\*[\s\S]*?\*\//y;
const BARE_WORD = /[^\s,:[\]{}"/]+/y;
const LITERAL = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

class JsonReader {
  private at = 0;

  constructor(
    private readonly source: Source,
    private readonly onWord?: (word: DataWord) => void,
  ) {}

  whole(): DataValue {
    if (this.peek() === "") throw this.source.error(0, "the file is empty. Write [] or {} for no data");

    const value = this.value("", 0);
    if (this.peek() !== "") throw this.expected("the end of the file");
    return value;
  }

  private match(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    return pattern.exec(this.source.text)?.[0] ?? "";
  }

  /** Moves to the next character that counts, and gives it. */
  private peek(): string {
    for (let unseen = this.match(UNSEEN); unseen; unseen = this.match(UNSEEN)) this.at += unseen.length;
    return this.source.text.charAt(this.at);
  }

  private take(sign: string): boolean {
    const isNext = this.peek() === sign;
    if (isNext) this.at++;
    return isNext;
  }

  private expected(what: string): ProblemError {
    const found = this.match(BARE_WORD) || this.source.text.charAt(this.at);
    const cause = found ? `not ${quoted(found)}` : "but the file ends";
    return this.source.error(this.at, `${what} is expected here, ${cause}`);
  }

  private value(context: string, depth: number): DataValue {
    const sign = this.peek();
    checkDepth(this.source, this.at, depth);
    if (sign === '"') return this.text(context, false);
    if (sign === "[") return this.items("]", () => this.value(context, depth + 1));
    if (sign === "{") return this.object(context, depth);

    const word = this.match(BARE_WORD);
    if (!LITERAL.test(word)) throw this.expected("a value, such as a number or text in double quotes,");
    this.at += word.length;
    return JSON.parse(word);
  }

  private object(context: string, depth: number): DataValue {
    const places = new Map<string, number>();
    const entries = this.items("}", (): [string, DataValue] => {
      if (this.peek() !== '"') throw this.expected("a key in double quotes");

      const start = this.at;
      const key = this.text(context, true);
      claimKey(this.source, places, key, start);
      if (!this.take(":")) throw this.expected("a colon");
      return [key, this.value(key, depth + 1)];
    });
    return Object.fromEntries(entries);
  }

  private items<Item>(closing: string, read: () => Item): Item[] {
    const opening = this.at++;
    const items: Item[] = [];
    while (!this.take(closing)) {
      if (this.peek() === "") throw this.source.error(opening, `this is never closed. Add its ${closing}`);

      items.push(read());
      if (!this.take(",") && ![closing, ""].includes(this.peek()))
        throw this.expected(`a comma or ${closing}`);
    }
    return items;
  }

  private text(context: string, isKey: boolean): string {
    const { text } = this.source;
    const start = this.at++;
    while (text[this.at] !== '"') {
      if (this.at >= text.length || text[this.at] === "\n")
        throw this.source.error(
          start,
          "this text has no closing quote. Add one, or write \\n for a new line",
        );
      this.at += text[this.at] === "\\" ? 2 : 1;
    }

    const value = this.unescaped(start, ++this.at);
    this.onWord?.({ value, start, end: this.at, isKey, context });
    return value;
  }

  private unescaped(start: number, end: number): string {
    try {
      return JSON.parse(this.source.text.slice(start, end).replaceAll("\t", "\\t"));
    } catch {
      const message = "this text has an escape or a character that JSON lacks. Write \\\\ for a backslash";
      throw this.source.error(start, message);
    }
  }
}

export const readJsonData: DataReader = (source, onWord) => new JsonReader(source, onWord).whole();
