import type { ProblemError } from "../problems/problem";
import type { Source } from "../problems/source";
import { quoted } from "../problems/wording";
import { type Token, tokenize } from "./lexer";
import type { Expression, Name, TypeSyntax } from "./syntax";

/** From the loosest to the tightest. */
const PRECEDENCE = [
  ["||"],
  ["&&"],
  ["==", "!=", "<", "<=", ">", ">="],
  ["+", "-", "|", "^"],
  ["*", "/", "%", "<<", ">>", "&", "&^"],
];
const NOT_IN_KAGE = /^(case|chan|default|defer|go|goto|import|interface|map|select|struct|switch|type)$/;
const DEEPEST = 400;

/** Reads tokens, types and expressions. Every method throws a located ProblemError. */
export class ExpressionParser {
  private readonly tokens: Token[];
  private place = 0;
  private depth = 0;

  constructor(protected readonly source: Source) {
    this.tokens = tokenize(source);
  }

  protected peek(ahead = 0): Token {
    return this.tokens[Math.min(this.place + ahead, this.tokens.length - 1)];
  }

  protected next(): Token {
    this.place++;
    return this.peek(-1);
  }

  protected sees(...signs: string[]): boolean {
    return this.peek().type === "sign" && signs.includes(this.peek().text);
  }

  protected take(...signs: string[]): Token | undefined {
    return this.sees(...signs) ? this.next() : undefined;
  }

  protected expect(sign: string): Token {
    if (this.sees(sign)) return this.next();
    throw this.unexpected(sign === ";" ? "the end of the line" : quoted(sign));
  }

  protected unexpected(wanted: string): ProblemError {
    const { type, text, at } = this.peek();
    if (type === "sign" && NOT_IN_KAGE.test(text))
      return this.source.error(at, `Kage has no ${quoted(text)}, though Go has`);

    const isLineEnd = text === ";" && this.source.text[at] !== ";";
    return this.source.error(
      at,
      `expected ${wanted}, not ${type === "end" ? "the end of the file" : isLineEnd ? "the end of the line" : quoted(text)}`,
    );
  }

  /** Every later stage walks the tree by recursion, so its depth is bounded here. */
  protected nested<Result>(read: () => Result): Result {
    if (++this.depth > DEEPEST)
      throw this.source.error(this.peek().at, "this is nested too deeply. Split it up");
    const result = read();
    this.depth--;
    return result;
  }

  protected name(): Name {
    if (this.peek().type !== "name") throw this.unexpected("a name");
    const { text, at } = this.next();
    return { kind: "name", name: text, at };
  }

  protected several<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.take(",")) items.push(read());
    return items;
  }

  /** Items up to a closing sign, with a comma allowed after the last. */
  protected upTo<Item>(closing: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.take(closing)) {
      items.push(read());
      if (!this.take(",") && !this.sees(closing)) throw this.unexpected(`"," or ${quoted(closing)}`);
    }
    return items;
  }

  protected type(): TypeSyntax {
    const { at } = this.peek();
    if (!this.take("[")) return this.name();
    if (this.sees("]"))
      throw this.source.error(at, "Kage has no slices. Give the array a length, as in [4]float");

    const length = this.take("...") ? "..." : this.expression();
    this.expect("]");
    return { kind: "array", length, element: this.nested(() => this.type()), at };
  }

  protected expression(level = 0): Expression {
    if (level === PRECEDENCE.length) return this.unary();
    return this.chain(this.expression(level + 1), level);
  }

  private chain(left: Expression, level: number): Expression {
    const sign = this.take(...PRECEDENCE[level]);
    if (!sign) return left;
    return this.nested(() =>
      this.chain(
        { kind: "binary", operator: sign.text, left, right: this.expression(level + 1), at: sign.at },
        level,
      ),
    );
  }

  private unary(): Expression {
    const sign = this.take("+", "-", "!", "^");
    return this.nested(() =>
      sign
        ? { kind: "unary", operator: sign.text, operand: this.unary(), at: sign.at }
        : this.suffixes(this.operand()),
    );
  }

  private suffixes(from: Expression): Expression {
    if (this.take(".")) {
      const { name, at } = this.name();
      return this.nested(() => this.suffixes({ kind: "select", from, letters: name, at }));
    }
    if (!this.take("[")) return from;

    const index = this.expression();
    this.expect("]");
    return this.nested(() => this.suffixes({ kind: "index", from, index, at: from.at }));
  }

  private operand(): Expression {
    const { type, at } = this.peek();
    if (type === "number") return this.number();

    if (type === "name") {
      const name = this.name();
      return this.take("(")
        ? { kind: "call", name: name.name, values: this.upTo(")", () => this.expression()), at }
        : name;
    }
    if (this.sees("[")) {
      const arrayType = this.type();
      this.expect("{");
      return { kind: "elements", type: arrayType, values: this.upTo("}", () => this.expression()), at };
    }

    if (!this.take("(")) throw this.unexpected("a value");
    const inner = this.expression();
    this.expect(")");
    return inner;
  }

  private number(): Expression {
    const { text, at } = this.next();
    const digits = text.replaceAll("_", "");
    const value = Number(digits.replace(/^0(?=\d+$)/, "0o"));
    if (!Number.isFinite(value))
      throw this.source.error(at, `${quoted(text)} is not a number. Write one such as 2, 0.5 or 1e-3`);
    return { kind: "number", value, isFloat: !/^0x/i.test(digits) && /[.e]/i.test(digits), at };
  }
}
