// The rules for constants and operators. They throw a TypeFault, which the checker gives a place.
import type { Constant, Value } from "./program";
import { BOOL, FLOAT, INT, isPlain, type Type, vectorOf } from "./types";

export class TypeFault extends Error {}

const COMPARING = ["==", "!=", "<", "<=", ">", ">="];
const FOR_INTEGERS = ["%", "&", "|", "^", "&^", "<<", ">>"];

const FOLDS: Record<string, (left: number, right: number) => number | boolean> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "&": (left, right) => Number(BigInt(left) & BigInt(right)),
  "|": (left, right) => Number(BigInt(left) | BigInt(right)),
  "^": (left, right) => Number(BigInt(left) ^ BigInt(right)),
  "&^": (left, right) => Number(BigInt(left) & ~BigInt(right)),
  "<<": (left, right) => Number(BigInt(left) << BigInt(Math.min(right, 1100))),
  ">>": (left, right) => Number(BigInt(left) >> BigInt(right)),
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "&&": (left, right) => left && right,
  "||": (left, right) => left || right,
};

export function constant(type: Type, value: number, isUntyped = false): Constant {
  if (!Number.isFinite(isUntyped ? value : Math.fround(value)))
    throw new TypeFault("this constant is too large");
  if (type.scalar === "int" && !isUntyped && (value >= 2 ** 32 || value < -(2 ** 31))) {
    throw new TypeFault(`${value} does not fit in an int`);
  }
  return {
    kind: "constant",
    type,
    value: type.scalar === "int" && !isUntyped ? value | 0 : value + 0,
    isUntyped,
  };
}

export function isUntyped(value: Value): value is Constant {
  return value.kind === "constant" && value.isUntyped === true;
}

export function describe(value: Value): string {
  return isUntyped(value) ? `the constant ${value.value}` : value.type.name;
}

/** An untyped constant as an int or a float, if it can be one. Anything else stays as it is. */
export function leaning(value: Value, { scalar }: Type): Value {
  if (!isUntyped(value) || scalar === "bool" || (scalar === "int" && !Number.isInteger(value.value)))
    return value;
  return constant(scalar === "int" ? INT : FLOAT, value.value);
}

/** With its own type, if it had none. */
export function settled(value: Value): Value {
  return leaning(value, value.type);
}

export function asType(value: Value, type: Type, what: string): Value {
  const fitted = leaning(value, type);
  if (fitted.type.name === type.name && !isUntyped(fitted)) return fitted;

  const isConvertible =
    type.shape === "scalar" &&
    value.type.shape === "scalar" &&
    ![type.scalar, value.type.scalar].includes("bool");
  throw new TypeFault(
    `${what} must be ${type.name}, not ${describe(value)}${isConvertible && !isUntyped(value) ? `. Convert it with ${type.name}(…)` : ""}`,
  );
}

export function unary(operator: string, operand: Value): Value {
  const { type } = operand;
  const fits =
    operator === "!"
      ? type.name === "bool"
      : operator === "^"
        ? isPlain(type, "int")
        : type.scalar !== "bool" && type.shape !== "array";
  if (!fits) throw new TypeFault(`${operator} does not work on ${describe(operand)}`);

  if (operator === "+") return operand;
  if (operand.kind !== "constant") return { kind: "unary", type, operator, operand };
  return constant(
    type,
    operator === "!" ? 1 - operand.value : operator === "^" ? -operand.value - 1 : -operand.value,
    operand.isUntyped,
  );
}

function resultOf(operator: string, left: Type, right: Type): Type | undefined {
  const isSame = left.name === right.name;
  if (operator === "==" || operator === "!=") return isSame ? BOOL : undefined;
  if (operator === "&&" || operator === "||") return isSame && left.name === "bool" ? BOOL : undefined;
  if (
    left.scalar !== right.scalar ||
    left.scalar === "bool" ||
    left.shape === "array" ||
    right.shape === "array"
  )
    return undefined;
  if (COMPARING.includes(operator)) return isSame && left.shape === "scalar" ? BOOL : undefined;
  if (FOR_INTEGERS.includes(operator) && left.scalar !== "int") return undefined;

  if (isSame || right.shape === "scalar") return left;
  if (left.shape === "scalar") return right;
  const isProduct = operator === "*" && left.shape !== right.shape && left.length === right.length;
  return isProduct ? vectorOf("float", left.length) : undefined;
}

/** Two untyped constants are floats if either is, unless only ints will do. */
function matched(operator: string, left: Value, right: Value): [Value, Value] {
  if (!isUntyped(left) || !isUntyped(right)) return [leaning(left, right.type), leaning(right, left.type)];

  const areWhole = Number.isInteger(left.value) && Number.isInteger(right.value);
  const type =
    (FOR_INTEGERS.includes(operator) && areWhole) ||
    (left.type.scalar === "int" && right.type.scalar === "int")
      ? INT
      : FLOAT;
  return [constant(type, left.value, true), constant(type, right.value, true)];
}

export function binary(operator: string, first: Value, second: Value): Value {
  const [left, right] = matched(operator, first, second);
  const type = resultOf(operator, left.type, right.type);
  if (!type) {
    const scalars = [left.type.scalar, right.type.scalar];
    const mend =
      scalars.includes("int") && scalars.includes("float")
        ? ". Convert one with float(…) or int(…)"
        : operator === "%"
          ? ". For floats, use mod"
          : "";
    throw new TypeFault(`${operator} does not work on ${describe(first)} and ${describe(second)}${mend}`);
  }

  const isByZero = (operator === "/" || operator === "%") && right.kind === "constant" && right.value === 0;
  if (isByZero && (left.kind === "constant" || type.scalar === "int"))
    throw new TypeFault("this divides by zero");
  if (/<<|>>/.test(operator) && right.kind === "constant" && right.value < 0)
    throw new TypeFault("a shift cannot be negative");
  if (left.kind !== "constant" || right.kind !== "constant")
    return { kind: "binary", type, operator, left, right };

  const value = Number(FOLDS[operator](left.value, right.value));
  return constant(
    type,
    type.scalar === "int" ? Math.trunc(value) : value,
    left.isUntyped && type.scalar !== "bool",
  );
}
