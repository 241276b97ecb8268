// The back end for WebGL 2. It writes `vec4 fragment(dst, src, color, custom)` and all that that needs; the
// player adds `main`. Each variable is named by its id, so no name of the user's can clash with GLSL's.
import type { Program, Routine, Step, Value, Variable } from "./program";
import type { Type } from "./types";

const RENAMED: Record<string, string> = { atan2: "atan", dfdx: "dFdx", dfdy: "dFdy" };
const OPERATORS: Record<string, string> = { "^": "~" };

function typeName({ shape, name, element, length }: Type): string {
  return shape === "array" ? `${element?.name}[${length}]` : name;
}

function declared({ id, type }: Variable): string {
  return `${typeName(type)} v${id}`;
}

function number({ scalar }: Type, value: number): string {
  if (scalar === "bool") return String(value !== 0);
  const text = scalar === "int" || /[.e]/.test(String(value)) ? String(value) : `${value}.0`;
  return value < 0 ? `(${text})` : text;
}

function listOf(values: readonly Value[]): string {
  return values.map(expression).join(", ");
}

function made(type: Type, values: readonly Value[]): string {
  if (values.length > 0) return `${typeName(type)}(${listOf(values)})`;
  const { shape, element = type, length } = type;
  return `${typeName(type)}(${shape === "array" ? Array(length).fill(made(element, [])).join(", ") : "0"})`;
}

function operation({ type, operator, left, right }: Extract<Value, { kind: "binary" }>): string {
  const [first, second] = [expression(left), expression(right)];
  const [wideFirst, wideSecond] = [`${type.name}(${first})`, `${type.name}(${second})`];

  // GLSL leaves these undefined for a negative number, and for a shift of 32 or more.
  if (type.scalar === "int" && (operator === "/" || operator === "%"))
    return `${operator === "/" ? "quotient" : "remainder"}(${wideFirst}, ${wideSecond})`;
  if (operator === "<<" || operator === ">>") return `(${wideFirst} ${operator} (${second} & 31))`;
  return operator === "&^" ? `(${first} & ~${second})` : `(${first} ${operator} ${second})`;
}

function builtin(name: string, type: Type, values: readonly Value[]): string {
  if (name === "frontfacing") return "frontFacing";
  if (name.startsWith("__texel")) return `texel(image${name.at(-1)}, ${listOf(values)})`;

  // GLSL takes a lone number for both of two bounds, or for neither.
  const widened = values.map((value) =>
    name === "clamp" || name === "smoothstep" ? made(type, [value]) : expression(value),
  );
  return `${RENAMED[name] ?? name}(${widened.join(", ")})`;
}

function expression(value: Value): string {
  switch (value.kind) {
    case "constant":
      return number(value.type, value.value);
    case "variable":
      return `v${value.variable.id}`;
    case "unary":
      return `(${OPERATORS[value.operator] ?? value.operator}${expression(value.operand)})`;
    case "binary":
      return operation(value);
    case "call":
      return `f${value.callee.id}(${listOf(value.values)})`;
    case "builtin":
      return builtin(value.name, value.type, value.values);
    case "make":
      return made(value.type, value.values);
    case "swizzle":
      return `${expression(value.from)}.${value.parts.map((part) => "xyzw"[part]).join("")}`;
    case "index": {
      const index = expression(value.index);
      return `${expression(value.from)}[${value.index.kind === "constant" ? index : `clamp(${index}, 0, ${value.from.type.length - 1})`}]`;
    }
  }
}

function block(steps: readonly Step[]): string {
  return `{\n${steps.map(statement).join("\n")}\n}`;
}

function statement(step: Step): string {
  switch (step.kind) {
    case "declare":
      return `${declared(step.variable)} = ${expression(step.value)};`;
    case "assign":
      return `${expression(step.target)} = ${expression(step.value)};`;
    case "unpack": {
      const values = [...step.values.map(expression), ...step.variables.map(({ id }) => `v${id}`)];
      return `${step.variables.map((variable) => `${declared(variable)}; `).join("")}f${step.callee.id}(${values.join(", ")});`;
    }
    case "block":
      return block(step.body);
    case "if":
      return `if (${expression(step.condition)}) ${block(step.body)}${step.otherwise.length > 0 ? ` else ${block(step.otherwise)}` : ""}`;
    case "for": {
      const { counter, start, operator, limit, stride, body } = step;
      return `for (${declared(counter)} = ${expression(start)}; v${counter.id} ${operator} ${expression(limit)}; v${counter.id} += ${expression(stride)}) ${block(body)}`;
    }
    case "return":
      if (step.values.length === 1) return `return ${listOf(step.values)};`;
      return `${step.values.map((value, index) => `r${index} = ${expression(value)}; `).join("")}return;`;
    case "discard":
      return "isDiscarded = true;";
    default:
      return `${step.kind};`;
  }
}

function routine({ id, parameters, results, body }: Routine): string {
  const outs = results.length === 1 ? [] : results.map((type, index) => `out ${typeName(type)} r${index}`);
  return `${results.length === 1 ? typeName(results[0]) : "void"} f${id}(${[...parameters.map(declared), ...outs].join(", ")}) ${block(body)}`;
}

const DIVISIONS = ["int", "ivec2", "ivec3", "ivec4"].flatMap((type) => [
  `${type} quotient(${type} a, ${type} b) { return sign(a) * sign(b) * (abs(a) / max(abs(b), 1)); }`,
  `${type} remainder(${type} a, ${type} b) { return (a - quotient(a, b) * b) * abs(sign(b)); }`,
]);

export function generateGlsl({ routines, uniforms }: Program): string {
  const code = routines.map(routine).join("\n");
  const { id, parameters } = routines[routines.length - 1];
  return [
    ...uniforms.map(({ variable }) => `uniform ${declared(variable)};`),
    ...(/quotient|remainder/.test(code) ? DIVISIONS : []),
    code,
    `vec4 fragment(vec4 dst, vec2 src, vec4 color, vec4 custom) { return f${id}(${["dst", "src", "color", "custom"].slice(0, parameters.length).join(", ")}); }`,
  ].join("\n");
}
