export type Scalar = "bool" | "int" | "float";

/** Two types are the same if their names are. */
export interface Type {
  name: string;
  shape: "scalar" | "vector" | "matrix" | "array";
  scalar: Scalar;
  /** How many numbers it holds in all. */
  size: number;
  /** How many parts can be indexed, and their type. A matrix's parts are its columns. */
  length: number;
  element?: Type;
}

function scalarType(scalar: Scalar): Type {
  return { name: scalar, shape: "scalar", scalar, size: 1, length: 1 };
}

export const BOOL = scalarType("bool");
export const INT = scalarType("int");
export const FLOAT = scalarType("float");

/** Of one part, it is the scalar itself. */
export function vectorOf(scalar: Scalar, length: number): Type {
  const element = scalarType(scalar);
  return length === 1
    ? element
    : {
        name: `${scalar === "int" ? "i" : ""}vec${length}`,
        shape: "vector",
        scalar,
        size: length,
        length,
        element,
      };
}

function matrixOf(length: number): Type {
  return {
    name: `mat${length}`,
    shape: "matrix",
    scalar: "float",
    size: length * length,
    length,
    element: vectorOf("float", length),
  };
}

export function arrayOf(element: Type, length: number): Type {
  return {
    name: `[${length}]${element.name}`,
    shape: "array",
    scalar: element.scalar,
    size: element.size * length,
    length,
    element,
  };
}

export const NAMED_TYPES: ReadonlyMap<string, Type> = new Map(
  [
    BOOL,
    INT,
    FLOAT,
    ...[2, 3, 4].flatMap((length) => [vectorOf("float", length), vectorOf("int", length), matrixOf(length)]),
  ].map((type) => [type.name, type]),
);

/** A float or a vector of them; with "int", the same of ints. */
export function isPlain(type: Type, scalar: Scalar = "float"): boolean {
  return type.scalar === scalar && (type.shape === "scalar" || type.shape === "vector");
}
