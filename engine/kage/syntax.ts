// A shader as it is written. Each part has `at`, its offset in the source.

export interface Name {
  kind: "name";
  name: string;
  at: number;
}

/** `length` is "..." where the elements are to be counted. */
export type TypeSyntax =
  Name | { kind: "array"; length: Expression | "..."; element: TypeSyntax; at: number };

export type Expression =
  | Name
  | ({ at: number } & (
      | { kind: "number"; value: number; isFloat: boolean }
      | { kind: "unary"; operator: string; operand: Expression }
      | { kind: "binary"; operator: string; left: Expression; right: Expression }
      | { kind: "call"; name: string; values: Expression[] }
      | { kind: "select"; from: Expression; letters: string }
      | { kind: "index"; from: Expression; index: Expression }
      | { kind: "elements"; type: TypeSyntax; values: Expression[] }
    ));

export interface Declaration {
  kind: "var" | "const";
  names: Name[];
  type?: TypeSyntax;
  values: Expression[];
  at: number;
}

export interface Assignment {
  kind: "assign";
  /** "=", ":=", or one such as "+=". `x++` is `x += 1`. */
  operator: string;
  targets: Expression[];
  values: Expression[];
  at: number;
}

export type Statement =
  | Declaration
  | Assignment
  | ({ at: number } & (
      | { kind: "expression"; value: Expression }
      | { kind: "block"; body: Statement[] }
      | { kind: "if"; start?: Statement; condition: Expression; body: Statement[]; otherwise: Statement[] }
      | { kind: "for"; start: Statement; condition: Expression; step: Statement; body: Statement[] }
      | { kind: "range"; names: Name[]; over: Expression; body: Statement[] }
      | { kind: "return"; values: Expression[] }
      | { kind: "break" | "continue" }
    ));

export interface Parameter {
  name?: Name;
  type: TypeSyntax;
}

export interface FunctionSyntax {
  kind: "func";
  name: Name;
  parameters: Parameter[];
  results: Parameter[];
  body: Statement[];
}

export type TopLevel = Declaration | FunctionSyntax;
