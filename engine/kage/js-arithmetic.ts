// Operators and built-in functions as JavaScript on single numbers. A vector is a list of short expressions.
import type { Type } from "./types";

/** Puts an expression in a new constant, and gives its name. */
export type Hold = (expression: string) => string;

const FOR_INTEGERS: Record<string, (left: string, right: string) => string> = {
  "*": (left, right) => `Math.imul(${left}, ${right})`,
  "&^": (left, right) => `${left} & ~${right}`,
};

function partOf(parts: readonly string[], index: number): string {
  return parts[parts.length === 1 ? 0 : index];
}

function dot(left: readonly string[], right: readonly string[]): string {
  return left.map((part, index) => `${part} * ${right[index]}`).join(" + ");
}

function listOf<Item>(length: number, item: (index: number) => Item): Item[] {
  return Array.from({ length }, (_, index) => item(index));
}

/** A matrix is its columns one after another. A vector is one row on the left, and one column on the right. */
function product(left: readonly string[], right: readonly string[], side: number): string[] {
  const [rows, columns] = [left.length / side, right.length / side];
  return listOf(rows * columns, (index) => {
    const [column, row] = [Math.floor(index / rows), index % rows];
    return dot(
      listOf(side, (term) => left[term * rows + row]),
      right.slice(column * side, (column + 1) * side),
    );
  });
}

/** A bool is 0 or 1. */
export function operate(
  operator: string,
  types: [Type, Type],
  left: readonly string[],
  right: readonly string[],
): string[] {
  const shapes = types.map(({ shape }) => shape);
  if (operator === "*" && shapes.includes("matrix") && !shapes.includes("scalar"))
    return product(left, right, types[0].length);
  if (operator === "==" || operator === "!=") {
    return [
      `(${left.map((part, index) => `${part} === ${right[index]}`).join(" && ")}) ? ${operator === "==" ? "1 : 0" : "0 : 1"}`,
    ];
  }
  if (/^[<>]=?$/.test(operator)) return [`${left[0]} ${operator} ${right[0]} ? 1 : 0`];

  return listOf(Math.max(left.length, right.length), (index) => {
    const [first, second] = [partOf(left, index), partOf(right, index)];
    if (types[0].scalar !== "int") return `${first} ${operator} ${second}`;
    return FOR_INTEGERS[operator]?.(first, second) ?? `(${first} ${operator} ${second}) | 0`;
  });
}

const BY_PARTS: Record<string, ((parts: string[], hold: Hold) => string) | undefined> = {
  radians: ([x]) => `${x} * ${Math.PI / 180}`,
  degrees: ([x]) => `${x} * ${180 / Math.PI}`,
  inversesqrt: ([x]) => `1 / Math.sqrt(${x})`,
  fract: ([x]) => `${x} - Math.floor(${x})`,
  mod: ([x, y]) => `${x} - ${y} * Math.floor(${x} / ${y})`,
  min: ([x, y]) => `${y} < ${x} ? ${y} : ${x}`,
  max: ([x, y]) => `${x} < ${y} ? ${y} : ${x}`,
  clamp: ([x, least, most]) => `${x} > ${most} ? ${most} : ${x} > ${least} ? ${x} : ${least}`,
  mix: ([x, y, amount]) => `${x} + (${y} - ${x}) * ${amount}`,
  step: ([edge, x]) => `${x} < ${edge} ? 0 : 1`,
  smoothstep([from, to, x], hold) {
    const along = hold(`(${x} - ${from}) / (${to} - ${from})`);
    return `${along} >= 1 ? 1 : ${along} > 0 ? ${along} * ${along} * (3 - 2 * ${along}) : 0`;
  },
};

const GEOMETRIC: Record<string, ((values: string[][], hold: Hold) => string[]) | undefined> = {
  dot: ([left, right]) => [dot(left, right)],
  length: ([vector]) => [`Math.sqrt(${dot(vector, vector)})`],
  distance([from, to], hold) {
    const way = from.map((part, index) => hold(`${part} - ${to[index]}`));
    return [`Math.sqrt(${dot(way, way)})`];
  },
  normalize([vector], hold) {
    const length = hold(`Math.sqrt(${dot(vector, vector)})`);
    return vector.map((part) => `${part} / ${length}`);
  },
  cross: ([left, right]) =>
    listOf(
      3,
      (axis) =>
        `${left[(axis + 1) % 3]} * ${right[(axis + 2) % 3]} - ${left[(axis + 2) % 3]} * ${right[(axis + 1) % 3]}`,
    ),
  faceforward: ([normal, incident, reference]) =>
    normal.map((part) => `${dot(reference, incident)} < 0 ? ${part} : -${part}`),
  reflect([incident, normal], hold) {
    const twice = hold(`2 * (${dot(normal, incident)})`);
    return incident.map((part, index) => `${part} - ${twice} * ${normal[index]}`);
  },
  refract([incident, normal, [ratio]], hold) {
    const cosine = hold(dot(normal, incident));
    const rest = hold(`1 - ${ratio} * ${ratio} * (1 - ${cosine} * ${cosine})`);
    return incident.map(
      (part, index) =>
        `${rest} < 0 ? 0 : ${ratio} * ${part} - (${ratio} * ${cosine} + Math.sqrt(${rest})) * ${normal[index]}`,
    );
  },
  transpose([matrix]) {
    const side = Math.sqrt(matrix.length);
    return matrix.map((_, index) => matrix[(index % side) * side + Math.floor(index / side)]);
  },
  frontfacing: () => ["inputs[14]"],
};

/** These are exact in every browser. Any other is the shader machine's own. */
const OF_MATH = ["abs", "sign", "floor", "ceil", "sqrt"];

export function applyBuiltin(name: string, size: number, values: string[][], hold: Hold): string[] {
  if (name.startsWith("__texel")) {
    hold(`texel(${name.at(-1)}, Math.floor(${values[0][0]}) | 0, Math.floor(${values[0][1]}) | 0)`);
    return listOf(4, (channel) => `outputs[${channel}]`);
  }

  return (
    GEOMETRIC[name]?.(values, hold) ??
    listOf(size, (index) => {
      const parts = values.map((value) => partOf(value, index));
      return (
        BY_PARTS[name]?.(parts, hold) ??
        `${OF_MATH.includes(name) ? "Math." : ""}${name}(${parts.join(", ")})`
      );
    })
  );
}
