// Values as JavaScript. Vectors and matrices are taken apart into plain numbers, which need no memory. A shader
// has no recursion, so each array can be one buffer that is made once.
import { applyBuiltin, operate } from "./js-arithmetic";
import type { Routine, Value, Variable } from "./program";
import type { Type } from "./types";

/** Gives the line that sets one number. */
type Setter = (value: string) => string;

export function partsOf(size: number, part: (index: number) => string): string[] {
  return Array.from({ length: size }, (_, index) => part(index));
}

export class ValueWriter {
  /** What comes before all the functions. */
  protected readonly heading: string[] = [];
  protected readonly lines: string[] = [];
  /** How many numbers the largest call passes, in or out. */
  protected passed = 4;
  private count = 0;

  protected readonly hold = (expression: string): string => {
    this.lines.push(`const t${this.count} = ${expression};`);
    return `t${this.count++}`;
  };

  protected newBuffer({ size }: Type, name = `b${this.count++}`): string {
    this.heading.push(`const ${name} = new Float64Array(${size});`);
    return name;
  }

  /** Each of a variable's numbers, as something that can be read and assigned. */
  protected slots({ id, type, offset }: Variable): string[] {
    if (offset !== undefined) return partsOf(type.size, (index) => `uniforms[${offset + index}]`);
    return partsOf(type.size, (index) => (type.shape === "array" ? `v${id}[${index}]` : `v${id}_${index}`));
  }

  /** Arguments and results go through one buffer, since passing a number would box it. */
  protected pass(values: readonly Value[]): void {
    const parts = values.flatMap((value) => this.parts(value));
    this.passed = Math.max(this.passed, parts.length);
    for (const [index, part] of parts.entries()) this.lines.push(`passed[${index}] = ${part};`);
  }

  protected call(callee: Routine, values: readonly Value[]): void {
    this.pass(values);
    this.lines.push(`f${callee.id}();`);
  }

  /** Expressions that need no brackets. */
  protected parts(value: Value): string[] {
    const { type } = value;
    switch (value.kind) {
      case "constant":
        return [value.value < 0 ? `(${value.value})` : String(value.value)];
      case "variable":
        return this.slots(value.variable);
      case "unary": {
        const sign = { "!": "1 - ", "^": "~" }[value.operator] ?? "-";
        return this.parts(value.operand).map((part) =>
          this.hold(`${sign}${part}${type.scalar === "int" ? " | 0" : ""}`),
        );
      }
      case "binary":
        return operate(
          value.operator,
          [value.left.type, value.right.type],
          this.parts(value.left),
          this.parts(value.right),
        ).map(this.hold);
      case "call":
        this.call(value.callee, value.values);
        return partsOf(type.size, (index) => this.hold(`passed[${index}]`));
      case "builtin":
        return applyBuiltin(
          value.name,
          type.size,
          value.values.map((each) => this.parts(each)),
          this.hold,
        ).map(this.hold);
      case "make":
        return this.made(type, value.values);
      case "swizzle": {
        const parts = this.parts(value.from);
        return value.parts.map((part) => parts[part]);
      }
      case "index":
        return this.indexed(value).map(this.hold);
    }
  }

  protected setters(target: Value): Setter[] {
    if (target.kind === "swizzle") {
      const setters = this.setters(target.from);
      return target.parts.map((part) => setters[part]);
    }
    if (target.kind === "index" && target.from.type.shape !== "array") {
      const [setters, index, { size }] = [this.setters(target.from), this.index(target), target.type];
      const choices = (part: number): Setter[] => setters.filter((_, place) => place % size === part);
      return setters.slice(0, size).map(
        (_, part) => (value) =>
          choices(part)
            .map((set, choice) => `if (${index} === ${choice}) { ${set(value)} }`)
            .join(" "),
      );
    }
    return (target.kind === "index" ? this.indexed(target) : this.parts(target)).map(
      (slot) => (value) => `${slot} = ${value};`,
    );
  }

  private made(type: Type, values: readonly Value[]): string[] {
    const parts = values.flatMap((value) => this.parts(value));
    if (type.scalar === "int" && values[0]?.type.scalar === "float")
      return parts.map((part) => this.hold(`${part} | 0`));
    if (parts.length === type.size) return parts;

    // One number fills a vector, or a matrix's diagonal.
    return partsOf(type.size, (index) =>
      type.shape === "matrix" && index % (type.length + 1) !== 0 ? "0" : (parts[0] ?? "0"),
    );
  }

  /** One that is out of range counts as the nearest end. */
  private index({ from, index }: Extract<Value, { kind: "index" }>): string {
    const [place] = this.parts(index);
    return index.kind === "constant"
      ? place
      : this.hold(`Math.min(Math.max(${place} | 0, 0), ${from.type.length - 1})`);
  }

  private indexed(value: Extract<Value, { kind: "index" }>): string[] {
    const {
      from,
      type: { size },
    } = value;
    const index = this.index(value);
    if (from.kind === "variable" && from.type.shape === "array") {
      const { id, offset } = from.variable;
      return partsOf(
        size,
        (part) =>
          `${offset === undefined ? `v${id}` : "uniforms"}[${index} * ${size} + ${(offset ?? 0) + part}]`,
      );
    }

    const parts = this.parts(from);
    if (value.index.kind === "constant") return parts.slice(Number(index) * size, (Number(index) + 1) * size);

    const buffer = this.newBuffer(from.type);
    for (const [place, part] of parts.entries()) this.lines.push(`${buffer}[${place}] = ${part};`);
    return partsOf(size, (part) => `${buffer}[${index} * ${size} + ${part}]`);
  }
}
