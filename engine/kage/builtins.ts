// The types of Kage's built-in functions and constructors.
import { counted } from "../problems/wording";
import type { Value } from "./program";
import { BOOL, FLOAT, INT, isPlain, type Type, vectorOf } from "./types";
import { constant, describe, isUntyped, leaning, settled, TypeFault } from "./typing";

/**
 * A letter for each argument, and then for the result. T is a float or a vector, the same throughout; t is T
 * or a float; N and n are those, or the same of ints; f is a float, 2 to 4 a vector, M a matrix, and b a bool.
 */
const SIGNATURES: Record<string, string[]> = {
  "T:T": [
    ...[
      "sin",
      "cos",
      "tan",
      "asin",
      "acos",
      "atan",
      "radians",
      "degrees",
      "exp",
      "log",
      "exp2",
      "log2",
      "sqrt",
    ],
    ...["inversesqrt", "floor", "ceil", "fract", "normalize", "dfdx", "dfdy", "fwidth"],
  ],
  "N:N": ["abs", "sign"],
  "TT:T": ["atan2", "pow", "reflect"],
  "Tt:T": ["mod"],
  "Nn:N": ["min", "max"],
  "Nnn:N": ["clamp"],
  "TTt:T": ["mix"],
  "tT:T": ["step"],
  "ttT:T": ["smoothstep"],
  "T:f": ["length"],
  "TT:f": ["distance", "dot"],
  "33:3": ["cross"],
  "TTT:T": ["faceforward"],
  "TTf:T": ["refract"],
  "M:M": ["transpose"],
  ":b": ["frontfacing"],
  "2:4": ["__texel0", "__texel1", "__texel2", "__texel3"],
};

export const BUILTINS: ReadonlyMap<string, string> = new Map(
  Object.entries(SIGNATURES).flatMap(([signature, names]) => names.map((name) => [name, signature] as const)),
);

function typeOfLetter(letter: string, main: Type): Type {
  if (letter === "f") return FLOAT;
  if (letter === "b") return BOOL;
  return /\d/.test(letter) ? vectorOf("float", Number(letter)) : main;
}

function fits(letter: string, type: Type, main: Type): boolean {
  if (letter === "M") return type.shape === "matrix";
  if (/[tn]/i.test(letter) && !isPlain(type) && !(/n/i.test(letter) && isPlain(type, "int"))) return false;
  return type.name === typeOfLetter(letter, main).name || (/[tn]/.test(letter) && type.name === main.scalar);
}

export function callBuiltin(name: string, given: Value[]): Value {
  // As in Go, min and max take any number of values.
  if ((name === "min" || name === "max") && given.length > 2) {
    return callBuiltin(name, [callBuiltin(name, given.slice(0, 2)), ...given.slice(2)]);
  }

  const [letters, result] = (BUILTINS.get(name) ?? "").split(":");
  if (given.length !== letters.length)
    throw new TypeFault(`${name} takes ${counted(letters.length, "value")}, not ${given.length}`);

  const numbers = given.filter(isUntyped);
  if (letters.startsWith("N") && numbers.length === given.length && name !== "clamp") {
    const type = numbers.every((number) => number.type.scalar === "int") ? INT : FLOAT;
    const fold: (...values: number[]) => number = Math[name as "abs" | "sign" | "min" | "max"];
    return constant(type, fold(...numbers.map(({ value }) => value)), true);
  }

  const typed = given.find((value) => !isUntyped(value))?.type ?? FLOAT;
  const values = given.map((value) => settled(leaning(value, letters.startsWith("N") ? typed : FLOAT)));
  const main = values[Math.max(letters.search(/[TNM]/), 0)]?.type ?? FLOAT;
  if (!values.every(({ type }, index) => fits(letters[index], type, main))) {
    throw new TypeFault(`${name} does not take (${given.map(describe).join(", ")})`);
  }
  return { kind: "builtin", type: typeOfLetter(result, main), name, values };
}

function convert(type: Type, value: Value): Value {
  if (value.kind !== "constant") return { kind: "make", type, values: [value] };
  if (type.scalar === "int" && value.isUntyped && !Number.isInteger(value.value)) {
    throw new TypeFault(`the constant ${value.value} is not whole, so it cannot be an int`);
  }
  return constant(type, type.scalar === "int" ? Math.trunc(value.value) : value.value);
}

/** Such as `float(count)`, `vec4(color.rgb, 1)` and `mat2(1)`. */
export function construct(type: Type, given: Value[]): Value {
  const values = given.map((value) => settled(leaning(value, type)));
  const types = values.map((value) => value.type);
  const [first] = types;
  const isOne = types.length === 1;

  if (
    type.shape === "scalar" &&
    isOne &&
    first.shape === "scalar" &&
    (first.scalar === "bool") === (type.scalar === "bool")
  ) {
    return convert(type, given[0]);
  }

  const isFilled = isOne && first.name === type.scalar;
  const isConverted = isOne && first.shape === type.shape && first.length === type.length;
  const size = types.reduce((sum, part) => sum + part.size, 0);
  const isAssembled = size === type.size && types.every((part) => isPlain(part, type.scalar));
  if (type.shape !== "scalar" && (isFilled || isConverted || isAssembled))
    return { kind: "make", type, values };

  const need = size === type.size || isOne ? "" : `. It needs ${type.size} numbers, and these are ${size}`;
  throw new TypeFault(`${type.name} cannot be made of (${given.map(describe).join(", ")})${need}`);
}
