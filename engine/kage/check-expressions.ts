import { counted, nearestName, quoted } from "../problems/wording";
import { BUILTINS, callBuiltin, construct } from "./builtins";
import { type Constant, type Routine, read, type Step, type Value, type Variable, zeroOf } from "./program";
import type { Scope } from "./scope";
import type { Declaration, Expression, TypeSyntax } from "./syntax";
import { arrayOf, INT, NAMED_TYPES, type Type, vectorOf } from "./types";
import { asType, binary, constant, TypeFault, unary } from "./typing";

type Call = Extract<Expression, { kind: "call" }>;

const SWIZZLE_SETS = ["xyzw", "rgba", "stpq", "strq"];
const LONGEST_ARRAY = 4096;

/** Gives expressions their types. Every method throws a located ProblemError. */
export class ExpressionChecker {
  /** Where the steps go that must come before the value being checked. */
  protected steps: Step[] = [];

  constructor(
    protected scope: Scope,
    protected readonly newId: () => number,
  ) {}

  type(syntax: TypeSyntax, count?: number): Type {
    return this.at(syntax.at, () => {
      if (syntax.kind === "name")
        return NAMED_TYPES.get(syntax.name) ?? this.unknown("type", syntax.name, [...NAMED_TYPES.keys()]);
      if (syntax.element.kind === "array") throw new TypeFault("Kage has no arrays of arrays");

      const length =
        syntax.length === "..." ? count : this.constant(syntax.length, "an array's length", INT).value;
      if (length === undefined || length < 1 || length > LONGEST_ARRAY)
        throw new TypeFault(`an array needs a length from 1 to ${LONGEST_ARRAY}`);
      return arrayOf(this.type(syntax.element), length);
    });
  }

  declareConstants({ names, type, values, at }: Declaration): void {
    if (names.length !== values.length) throw this.scope.source.error(at, "each constant needs one value");
    const constants = values.map((value) => this.constant(value, "a const's value", type && this.type(type)));
    for (const [index, name] of names.entries())
      this.scope.declare(name, { is: "constant", value: constants[index] });
  }

  protected at<Result>(offset: number, check: () => Result): Result {
    try {
      return check();
    } catch (error) {
      throw error instanceof TypeFault ? this.scope.source.error(offset, error.message) : error;
    }
  }

  protected constant(expression: Expression, what: string, type?: Type): Constant {
    const value = type ? this.typed(expression, type, what) : this.value(expression);
    if (value.kind === "constant") return value;
    throw this.scope.source.error(expression.at, `${what} must be a constant number or bool`);
  }

  protected typed(expression: Expression, type: Type, what: string): Value {
    return this.at(expression.at, () => asType(this.value(expression), type, what));
  }

  /** A lone call stands for all of its results. */
  protected values(expressions: readonly Expression[]): Value[] {
    const [first] = expressions;
    if (expressions.length !== 1 || first.kind !== "call")
      return expressions.map((expression) => this.value(expression));
    return this.at(first.at, () => this.call(first));
  }

  protected value(expression: Expression): Value {
    return this.at(expression.at, (): Value => {
      switch (expression.kind) {
        case "number":
          return constant(vectorOf(expression.isFloat ? "float" : "int", 1), expression.value, true);
        case "name":
          return this.named(expression.name);
        case "unary":
          return unary(expression.operator, this.value(expression.operand));
        case "binary":
          return binary(expression.operator, this.value(expression.left), this.value(expression.right));
        case "select":
          return swizzle(this.value(expression.from), expression.letters);
        case "index":
          return indexed(this.value(expression.from), this.typed(expression.index, INT, "an index"));
        case "elements":
          return this.elements(this.type(expression.type, expression.values.length), expression.values);
        case "call": {
          const results = this.call(expression);
          if (results.length === 1) return results[0];
          throw new TypeFault(
            `${expression.name} gives ${counted(results.length, "value")}, and one is needed here`,
          );
        }
      }
    });
  }

  protected variable(type: Type): Variable {
    return { id: this.newId(), type };
  }

  private unknown(what: string, name: string, known: string[]): never {
    const nearest = nearestName(
      name,
      known.filter((other) => !other.startsWith("__")),
    );
    throw new TypeFault(
      `there is no ${what} ${quoted(name)}${nearest ? `. Did you mean ${quoted(nearest)}?` : ""}`,
    );
  }

  private named(name: string): Value {
    const meaning = this.scope.find(name) ?? this.unknown("variable or constant", name, this.scope.known());
    if (meaning.is === "function") throw new TypeFault(`${name} is a function. Call it, with (…)`);
    if (meaning.is === "constant") return meaning.value;

    meaning.isUsed = true;
    return read(meaning.variable);
  }

  private elements(type: Type, given: readonly Expression[]): Value {
    const { element = type, length } = type;
    if (given.length > length) throw new TypeFault(`${type.name} has no room for ${given.length} values`);

    const values = Array.from({ length }, (_, index) =>
      given[index] ? this.typed(given[index], element, "this element") : zeroOf(element),
    );
    return { kind: "make", type, values };
  }

  private call({ name, values: expressions, at }: Call): Value[] {
    const values = this.values(expressions);
    const [meaning, type] = [this.scope.find(name), NAMED_TYPES.get(name)];
    if (meaning?.is === "function") return this.callRoutine(name, meaning.routine(at), values);
    if (meaning) throw new TypeFault(`${name} is a ${meaning.is} here, so it cannot be called`);
    if (type) return [construct(type, values)];
    if (BUILTINS.has(name)) return [callBuiltin(name, values)];

    if (name === "discard" && values.length === 0) {
      this.steps.push({ kind: "discard" });
      return [];
    }
    if (name !== "len" && name !== "cap")
      this.unknown("function", name, [...this.scope.known(), ...BUILTINS.keys(), ...NAMED_TYPES.keys()]);
    if (values.length !== 1 || !values[0].type.element)
      throw new TypeFault(`${name} takes one array or vector`);
    return [constant(INT, values[0].type.length)];
  }

  private callRoutine(name: string, callee: Routine, given: Value[]): Value[] {
    const { parameters, results } = callee;
    if (given.length !== parameters.length)
      throw new TypeFault(`${name} takes ${counted(parameters.length, "value")}, not ${given.length}`);

    const values = given.map((value, index) =>
      asType(value, parameters[index].type, `value ${index + 1} for ${name}`),
    );
    if (results.length === 1) return [{ kind: "call", type: results[0], callee, values }];

    const variables = results.map((type) => this.variable(type));
    this.steps.push({ kind: "unpack", variables, callee, values });
    return variables.map(read);
  }
}

function swizzle(from: Value, letters: string): Value {
  const choices = SWIZZLE_SETS.map((set) => [...letters].map((letter) => set.indexOf(letter)));
  const parts = choices.find((choice) => choice.every((part) => part >= 0 && part < from.type.length));
  if (from.type.shape !== "vector" || !parts || parts.length > 4)
    throw new TypeFault(`${from.type.name} has no .${letters}`);
  return { kind: "swizzle", type: vectorOf(from.type.scalar, parts.length), from, parts };
}

function indexed(from: Value, index: Value): Value {
  const { element, length, name } = from.type;
  if (!element) throw new TypeFault(`${name} has no parts to index`);
  if (index.kind === "constant" && (index.value < 0 || index.value >= length)) {
    throw new TypeFault(`${name} has parts 0 to ${length - 1}, and no part ${index.value}`);
  }
  return { kind: "index", type: element, from, index };
}
