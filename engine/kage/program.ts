// The checked form of a shader, from which both back ends work. Every value has a type, none has a side
// effect, and constants are folded. A call with several results is a statement.
import type { Type } from "./types";

export interface Variable {
  id: number;
  type: Type;
  /** A uniform has this: where it starts among all the uniforms' numbers. */
  offset?: number;
}

export interface Constant {
  kind: "constant";
  type: Type;
  /** A bool is 0 or 1. */
  value: number;
  /** As in Go, it takes whatever type its use asks for, and otherwise has `type`. */
  isUntyped?: boolean;
}

export type Value =
  | Constant
  | ({ type: Type } & (
      | { kind: "variable"; variable: Variable }
      | { kind: "unary"; operator: string; operand: Value }
      | { kind: "binary"; operator: string; left: Value; right: Value }
      | { kind: "call"; callee: Routine; values: Value[] }
      | { kind: "builtin"; name: string; values: Value[] }
      /** A conversion, a vector, a matrix or an array. With no values it is all zeros. */
      | { kind: "make"; values: Value[] }
      | { kind: "swizzle"; from: Value; parts: number[] }
      | { kind: "index"; from: Value; index: Value }
    ));

export type Step =
  | { kind: "declare"; variable: Variable; value: Value }
  | { kind: "assign"; target: Value; value: Value }
  | { kind: "unpack"; variables: Variable[]; callee: Routine; values: Value[] }
  | { kind: "block"; body: Step[] }
  | { kind: "if"; condition: Value; body: Step[]; otherwise: Step[] }
  | {
      kind: "for";
      counter: Variable;
      start: Constant;
      operator: string;
      limit: Constant;
      stride: Constant;
      body: Step[];
    }
  | { kind: "return"; values: Value[] }
  | { kind: "break" | "continue" | "discard" };

export interface Routine {
  id: number;
  parameters: Variable[];
  results: Type[];
  body: Step[];
}

export interface Program {
  /** Each comes after those that it calls. The last is `Fragment`. */
  routines: Routine[];
  uniforms: { name: string; variable: Variable }[];
}

export function read(variable: Variable): Value {
  return { kind: "variable", type: variable.type, variable };
}

export function zeroOf(type: Type): Value {
  return { kind: "make", type, values: [] };
}
