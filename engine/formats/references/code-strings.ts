// The strings and keys in a cart's code, each with what stands around it. Tokens are enough for
// that, and unlike a syntax tree they can be had from code that is half typed.
import jsTokens, { type Token } from "js-tokens";
import type { TextEdit } from "../../problems/source";

export interface CodeString {
  /** What it reads as. */
  value: string;
  /** Of all that is written, quotes included. */
  start: number;
  end: number;
  /** Empty for a key that is written bare. */
  quote: string;
  /**
   * `import`: a module's path. `asset`: all of the argument of `assets.sprite(…)` or its kin.
   * `key`: of an object. `letters`: taken apart into its characters. `other`: any other string.
   */
  role: "import" | "asset" | "key" | "letters" | "other";
  /** For an asset, the method. Otherwise the key, the call or the declaration that it belongs to. */
  context: string;
}

export interface CodeStrings {
  strings: CodeString[];
  /** Each call such as `assets.map(level.map)`: the method, and the last name in its argument. */
  lookups: { method: string; last: string }[];
}

type Placed = Token & { start: number };

const UNSEEN = /^(WhiteSpace|LineTerminatorSequence|\w+Comment)$/;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", "\n": "" };
const DECLARING = new Set(["const", "let", "var", "type", "function", "class", "interface", "enum"]);
const BEFORE_A_KEY = new Set(["{", ",", ";"]);

/** The options of `moveAndSlide` and `cast` that list symbols. */
const SYMBOL_LISTS = new Set(["solid", "oneWay"]);

export function significantTokens(text: string): Placed[] {
  const tokens: Placed[] = [];
  let start = 0;
  for (const token of jsTokens(text)) {
    if (!UNSEEN.test(token.type)) tokens.push({ ...token, start });
    start += token.value.length;
  }
  return tokens;
}

function isString(token: Placed | undefined): boolean {
  return (token?.type === "StringLiteral" || token?.type === "NoSubstitutionTemplate") && token.closed;
}

function unescaped(written: string): string {
  return written.replace(/\\(?:u\{(\w{1,6})\}|u(\w{4})|x(\w\w)|(.))/gs, (_, long, short, byte, plain) =>
    plain === undefined
      ? String.fromCodePoint(Math.min(Number.parseInt(long ?? short ?? byte, 16) || 0, 0x10ffff))
      : (ESCAPES[plain] ?? plain),
  );
}

/** The text as it is written between quotes. A tile's name may well be a quote or a backslash. */
export function escapeString(text: string, quote: string): string {
  const escaped = text.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`);
  return quote === "`" ? escaped.replaceAll("${", "\\${") : escaped;
}

/** The edit that makes a string or a key read as `value`. */
export function respelt({ start, end, quote }: CodeString, value: string): TextEdit {
  const mark = quote || (/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(value) ? "" : '"');
  return { start, end, text: mark ? mark + escapeString(value, mark) + mark : value };
}

class Reader {
  readonly found: CodeStrings = { strings: [], lookups: [] };
  /** For each bracket that is open, what its contents belong to, and any asset method that it calls. */
  private readonly open: { context: string; method?: string }[] = [];
  private declared = "";
  private closed = "";

  constructor(private readonly tokens: Placed[]) {}

  read(at: number): void {
    const token = this.tokens[at];
    if (token.type === "Punctuator") this.readBracket(at);
    else if (isString(token)) this.add(at, token.value[0], ...this.roleOf(at));
    else if (token.type === "IdentifierName") {
      if (DECLARING.has(this.text(at - 1))) this.declared = token.value;
      else if (this.isKey(at)) this.add(at, "", "key", this.enclosing());
    }
  }

  private text(at: number): string {
    return this.tokens[at]?.value ?? "";
  }

  private name(at: number): string {
    return this.tokens[at]?.type === "IdentifierName" ? this.text(at) : "";
  }

  private isKey(at: number): boolean {
    return this.text(at + 1) === ":" && BEFORE_A_KEY.has(this.text(at - 1));
  }

  private enclosing(): string {
    return this.open.at(-1)?.context || this.declared;
  }

  /** The key whose value starts here, or the name or the call that it is compared with. */
  private subject(at: number): string {
    const sign = this.text(at - 1);
    const isAfterName = (sign === ":" && this.isKey(at - 2)) || /^[=!]==?$/.test(sign);
    if (!isAfterName) return "";
    return this.text(at - 2) === ")" ? this.closed : this.name(at - 2);
  }

  private readBracket(at: number): void {
    const sign = this.text(at);
    if (")]}".includes(sign)) {
      const { method, context = "" } = this.open.pop() ?? {};
      this.closed = context;
      const isPlain = isString(this.tokens[at - 1]) && this.text(at - 2) === "(";
      if (method && !isPlain) this.found.lookups.push({ method, last: this.name(at - 1) });
    } else if (sign === "(") {
      const owner = /^\??\.$/.test(this.text(at - 2)) ? this.name(at - 3) : "";
      const callee = this.name(at - 1);
      const method = owner === "assets" ? callee : undefined;
      this.open.push({ context: owner ? `${owner}.${callee}` : callee, method });
    } else if (sign === "[" || sign === "{") {
      this.open.push({ context: this.subject(at) });
    }
  }

  private roleOf(at: number): [CodeString["role"], string] {
    const [before, after] = [this.text(at - 1), this.text(at + 1)];
    const { method, context: callee = "" } = this.open.at(-1) ?? {};

    if (before === "from" || before === "import") return ["import", ""];
    if (before === "(" && (callee === "import" || callee === "require")) return ["import", ""];
    if (method && before === "(" && after === ")") return ["asset", method];
    if (this.isKey(at)) return ["key", this.enclosing()];

    const inUnion = before === "|" && isString(this.tokens[at - 2]) && this.found.strings.at(-1)?.context;
    const context = inUnion || this.subject(at) || this.enclosing();
    const isSearched = after === "." && /^(includes|indexOf)$/.test(this.text(at + 2));
    return [before === "..." || isSearched || SYMBOL_LISTS.has(context) ? "letters" : "other", context];
  }

  private add(at: number, quote: string, role: CodeString["role"], context: string): void {
    const { value: written, start } = this.tokens[at];
    const value = quote ? unescaped(written.slice(1, -1)) : written;
    this.found.strings.push({ value, start, end: start + written.length, quote, role, context });
  }
}

export function readCodeStrings(text: string): CodeStrings {
  const tokens = significantTokens(text);
  const reader = new Reader(tokens);
  for (const at of tokens.keys()) reader.read(at);
  return reader.found;
}
