import { ExpressionParser } from "./expression-parser";
import type { Declaration, Expression, FunctionSyntax, Name, Parameter, Statement, TopLevel } from "./syntax";

const ASSIGNING = ["=", ":=", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=", "&^=", "<<=", ">>="];

export const LOOP_FORM =
  "a loop counts between constants, as in: for i := 0; i < 8; i++. To end it early, use break";

export class Parser extends ExpressionParser {
  file(): TopLevel[] {
    if (!this.take("package")) throw this.unexpected('"package main"');
    this.name();
    this.expect(";");

    const parts: TopLevel[] = [];
    while (this.peek().type !== "end") {
      if (this.take(";")) continue;
      if (this.take("func")) parts.push(this.function());
      else if (this.sees("var", "const")) parts.push(...this.declarations());
      else throw this.unexpected('"func", "var" or "const"');
      this.expect(";");
    }
    return parts;
  }

  private function(): FunctionSyntax {
    const name = this.name();
    const parameters = this.parameters();
    const results = this.sees("(") ? this.parameters() : this.sees("{", ";") ? [] : [{ type: this.type() }];
    return { kind: "func", name, parameters, results, body: this.block() };
  }

  /** In `a, b float` the lone word is a name, and in `float, float` it is a type. */
  private parameters(): Parameter[] {
    this.expect("(");
    const entries = this.upTo(")", (): Parameter => {
      const first = this.type();
      return first.kind === "name" && !this.sees(",", ")")
        ? { name: first, type: this.type() }
        : { type: first };
    });
    if (entries.every(({ name }) => !name)) return entries;

    return entries.map((entry, index) => {
      if (entry.name) return entry;
      const typed = entries.slice(index).find(({ name }) => name);
      if (typed && entry.type.kind === "name") return { name: entry.type, type: typed.type };
      throw this.source.error(entry.type.at, "this needs both a name and a type, as the others have");
    });
  }

  private declarations(): Declaration[] {
    const kind = this.next().text as Declaration["kind"];
    const one = (): Declaration => {
      const names = this.several(() => this.name());
      const type = this.sees("=") ? undefined : this.type();
      return { kind, names, type, values: this.take("=") ? this.values() : [], at: names[0].at };
    };
    return this.take("(") ? this.lines(")", () => [one()]) : [one()];
  }

  private lines<Item>(closing: string, read: () => Item[]): Item[] {
    const items: Item[] = [];
    while (!this.take(closing)) {
      if (this.peek().type === "end") this.expect(closing);
      if (this.take(";")) continue;
      items.push(...read());
      if (!this.sees(closing)) this.expect(";");
    }
    return items;
  }

  private values(): Expression[] {
    return this.several(() => this.expression());
  }

  private block(): Statement[] {
    this.expect("{");
    return this.nested(() =>
      this.lines("}", () => (this.sees("var", "const") ? this.declarations() : [this.statement()])),
    );
  }

  private statement(): Statement {
    const { at } = this.peek();
    if (this.sees("{")) return { kind: "block", body: this.block(), at };
    if (this.take("if")) return this.branch(at);
    if (this.take("for")) return this.loop(at);
    if (this.take("return")) return { kind: "return", values: this.sees(";", "}") ? [] : this.values(), at };
    if (this.take("break")) return { kind: "break", at };
    if (this.take("continue")) return { kind: "continue", at };
    return this.simple();
  }

  private simple(): Statement {
    const { at } = this.peek();
    const targets = this.values();
    const count = this.take("++", "--");
    if (count) {
      const values: Expression[] = [{ kind: "number", value: 1, isFloat: false, at }];
      return { kind: "assign", operator: `${count.text[0]}=`, targets, values, at };
    }

    const sign = this.take(...ASSIGNING);
    if (sign) return { kind: "assign", operator: sign.text, targets, values: this.values(), at };
    if (targets.length > 1) throw this.unexpected('"=" or ":="');
    return { kind: "expression", value: targets[0], at };
  }

  private branch(at: number): Statement {
    const first = this.simple();
    const start = this.peek(1).text !== "{" && this.take(";") ? first : undefined;
    if (!start && first.kind !== "expression")
      throw this.source.error(first.at, "this is no condition. To compare, write ==");

    const condition = start || first.kind !== "expression" ? this.expression() : first.value;
    const body = this.block();
    const otherwise = this.take("else")
      ? this.sees("if")
        ? [this.nested(() => this.statement())]
        : this.block()
      : [];
    return { kind: "if", start, condition, body, otherwise, at };
  }

  private loop(at: number): Statement {
    if ([0, 2, 4].some((ahead) => this.peek(ahead).text === "range")) {
      const names: Name[] = this.sees("range") ? [] : this.several(() => this.name());
      if (names.length > 0) this.expect(":=");
      this.expect("range");
      return { kind: "range", names, over: this.expression(), body: this.block(), at };
    }

    const start = this.sees("{", ";") ? undefined : this.simple();
    if (!start || !this.take(";")) throw this.source.error(at, LOOP_FORM);
    const condition = this.expression();
    this.expect(";");
    return { kind: "for", start, condition, step: this.simple(), body: this.block(), at };
  }
}
