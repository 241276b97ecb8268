import { counted, quoted } from "../problems/wording";
import { ExpressionChecker } from "./check-expressions";
import { LOOP_FORM } from "./parser";
import { type Constant, type Routine, read, type Step, type Value, type Variable, zeroOf } from "./program";
import type { Assignment, Declaration, Expression, FunctionSyntax, Name, Statement } from "./syntax";
import { BOOL, INT, type Type } from "./types";
import { asType, binary, constant, settled, TypeFault } from "./typing";

type Of<Kind> = Extract<Statement, { kind: Kind }>;

/** Checks one function's statements. */
export class FunctionChecker extends ExpressionChecker {
  private results: Type[] = [];
  private namedResults: Value[] = [];
  private loops = 0;
  private hasReturned = false;

  routine({ name, parameters, results, body }: FunctionSyntax): Routine {
    const variables = parameters.map((parameter) =>
      this.declare(parameter.name, this.type(parameter.type), true),
    );
    this.results = results.map(({ type }) => this.type(type));
    this.namedResults = results.flatMap((result, index) =>
      result.name ? [this.define(result.name, zeroOf(this.results[index]), true)] : [],
    );

    this.statements(body);
    if (results.length > 0 && !this.hasReturned)
      throw this.scope.source.error(name.at, `${name.name} must return its result`);

    // Some paths may have no return, and then both back ends must give the same.
    if (this.steps.at(-1)?.kind !== "return")
      this.steps.push({ kind: "return", values: this.results.map(zeroOf) });
    return { id: this.newId(), parameters: variables, results: this.results, body: this.steps };
  }

  private declare(name: Name | undefined, type: Type, isUsed = false): Variable {
    const variable = this.variable(type);
    if (name) this.scope.declare(name, { is: "variable", variable, name, isUsed });
    return variable;
  }

  private define(name: Name | undefined, given: Value, isUsed = false): Value {
    const value = settled(given);
    const variable = this.declare(name, value.type, isUsed);
    this.steps.push({ kind: "declare", variable, value });
    return read(variable);
  }

  private statements(body: readonly Statement[]): void {
    for (const statement of body) this.at(statement.at, () => this.statement(statement));
    for (const meaning of this.scope.names.values()) {
      if (meaning.is === "variable" && !meaning.isUsed)
        this.scope.source.warn(
          meaning.name.at,
          `${quoted(meaning.name.name)} is never used, which Ebitengine refuses`,
        );
    }
  }

  /** The steps that `check` makes, in a scope of their own. */
  private within(check: () => void): Step[] {
    const { scope, steps } = this;
    const inner: Step[] = [];
    [this.scope, this.steps] = [scope.inner(), inner];
    check();
    [this.scope, this.steps] = [scope, steps];
    return inner;
  }

  private block(body: readonly Statement[]): Step[] {
    return this.within(() => this.statements(body));
  }

  private statement(statement: Statement): unknown {
    switch (statement.kind) {
      case "const":
        return this.declareConstants(statement);
      case "var":
        return this.declaration(statement);
      case "assign":
        return this.assignment(statement);
      case "block":
        return this.steps.push({ kind: "block", body: this.block(statement.body) });
      case "if":
        return this.steps.push({ kind: "block", body: this.within(() => this.branch(statement)) });
      case "for":
        return this.steps.push({ kind: "block", body: this.within(() => this.loop(statement)) });
      case "range":
        return this.steps.push({ kind: "block", body: this.within(() => this.range(statement)) });
      case "return":
        return this.return(statement.values);
      case "expression":
        if (statement.value.kind !== "call")
          throw new TypeFault("this value is not used. Assign it to something");
        return this.values([statement.value]).map((value) => this.define(undefined, value));
      default:
        if (this.loops === 0) throw new TypeFault(`${statement.kind} is only for loops`);
        return this.steps.push({ kind: statement.kind });
    }
  }

  private exactly(count: number, expressions: readonly Expression[]): Value[] {
    const values = this.values(expressions);
    if (values.length === count) return values;
    throw new TypeFault(
      `${counted(count, "value")} ${count === 1 ? "is" : "are"} needed here, not ${values.length}`,
    );
  }

  private declaration({ names, type: written, values: expressions }: Declaration): void {
    const type = written && this.type(written);
    const values =
      type && expressions.length === 0
        ? names.map(() => zeroOf(type))
        : this.exactly(names.length, expressions);
    for (const [index, name] of names.entries())
      this.define(name, type ? asType(values[index], type, name.name) : values[index]);
  }

  private assignment({ operator, targets, values: expressions }: Assignment): void {
    if (operator !== "=" && operator !== ":=") {
      if (targets.length > 1) throw new TypeFault(`${operator} changes one thing at a time`);
      this.assign(
        targets[0],
        binary(operator.slice(0, -1), this.value(targets[0]), this.exactly(1, expressions)[0]),
      );
      return;
    }

    const isNew = (target: Expression): boolean =>
      operator === ":=" && target.kind === "name" && !this.scope.names.has(target.name);
    if (operator === ":=" && !(targets.every(({ kind }) => kind === "name") && targets.some(isNew))) {
      throw new TypeFault(":= makes new variables, and there is none on its left. To change one, write =");
    }

    // All are worked out before any is assigned, so that `a, b = b, a` swaps.
    const held = (value: Value): Value =>
      targets.length > 1 && value.kind !== "constant" ? this.define(undefined, value) : value;
    for (const [index, value] of this.exactly(targets.length, expressions).map(held).entries()) {
      const target = targets[index];
      if (target.kind === "name" && (isNew(target) || target.name === "_")) this.define(target, value);
      else this.assign(target, value);
    }
  }

  private assign(expression: Expression, value: Value): void {
    const target = this.value(expression);
    let root = target;
    while (
      root.kind === "index" ||
      (root.kind === "swizzle" && new Set(root.parts).size === root.parts.length)
    )
      root = root.from;

    if (root.kind !== "variable") throw new TypeFault("this cannot be assigned to");
    if (root.variable.offset !== undefined)
      throw new TypeFault("a uniform cannot be changed. Copy it into a variable first");
    this.steps.push({ kind: "assign", target, value: asType(value, target.type, "the value assigned") });
  }

  private branch({ start, condition: test, body, otherwise }: Of<"if">): void {
    if (start) this.statement(start);
    const condition = this.typed(test, BOOL, "a condition");
    this.steps.push({ kind: "if", condition, body: this.block(body), otherwise: this.block(otherwise) });
  }

  private loop({ start, condition, step, body }: Of<"for">): void {
    const name =
      start.kind === "assign" && start.operator === ":=" && start.targets.length === 1
        ? start.targets[0]
        : undefined;
    const isCounter = (expression: Expression): boolean =>
      name?.kind === "name" && expression.kind === "name" && expression.name === name.name;
    const counts = step.kind === "assign" && /^[+-]=$/.test(step.operator) && isCounter(step.targets[0]);
    const compares =
      condition.kind === "binary" && /^([<>]=?|[=!]=)$/.test(condition.operator) && isCounter(condition.left);
    if (name?.kind !== "name" || start.kind !== "assign" || !counts || !compares)
      throw new TypeFault(LOOP_FORM);

    const first = settled(this.constant(start.values[0], "a loop's start")) as Constant;
    const counter = this.declare(name, first.type, true);
    const limit = this.constant(condition.right, "a loop's limit", first.type);
    const stride = constant(
      first.type,
      this.constant(step.values[0], "a loop's step", first.type).value * (step.operator === "+=" ? 1 : -1),
    );

    const { operator } = condition;
    const starts = (binary(operator, first, limit) as Constant).value;
    const heading =
      operator === "=="
        ? stride.value
        : operator === "!="
          ? limit.value - first.value
          : operator[0] === "<"
            ? 1
            : -1;
    if (first.type.scalar === "bool" || (starts && !(heading * stride.value > 0)))
      throw new TypeFault("this loop would never end");
    this.steps.push({
      kind: "for",
      counter,
      start: first,
      operator,
      limit,
      stride,
      body: this.loopBody(body),
    });
  }

  private range({ names: [index, item, extra], over, body }: Of<"range">): void {
    const value = this.value(over);
    const array = value.type.shape === "array" ? this.define(undefined, value) : undefined;
    if (extra || (item && !array)) throw new TypeFault("range gives an index, and for an array its element");

    const limit = array ? constant(INT, array.type.length) : this.constant(over, "what is ranged over", INT);
    const counter = this.variable(INT);
    const steps = this.within(() => {
      this.define(index, read(counter));
      if (array?.type.element)
        this.define(item, { kind: "index", type: array.type.element, from: array, index: read(counter) });
      this.steps.push({ kind: "block", body: this.loopBody(body) });
    });
    this.steps.push({
      kind: "for",
      counter,
      start: constant(INT, 0),
      operator: "<",
      limit,
      stride: constant(INT, 1),
      body: steps,
    });
  }

  private loopBody(body: readonly Statement[]): Step[] {
    this.loops++;
    const steps = this.block(body);
    this.loops--;
    return steps;
  }

  private return(expressions: readonly Expression[]): void {
    const { results, namedResults } = this;
    const given =
      expressions.length === 0 && namedResults.length > 0
        ? namedResults
        : this.exactly(results.length, expressions);
    const values = given.map((value, index) =>
      this.at((expressions[index] ?? expressions[0])?.at, () => asType(value, results[index], "the result")),
    );
    this.hasReturned = true;
    this.steps.push({ kind: "return", values });
  }
}
