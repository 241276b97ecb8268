// Code that gives what a variable starts as, with no side effect. An edit runs the old build's and the new
// build's, and writes only where they differ. A part that might have an effect is left as an `$$opaque`.
import { isEnum } from "./analysis";
import { excerptOf } from "./excerpts";
import { isGlobal, isMethod } from "./expressions";
import type { Printer } from "./printer";
import { childrenOf, isClass, isFunction, type Node, type NodeOf, nameOf, quote } from "./syntax";

/** The engine's functions and classes that only make a value of their arguments. */
const PURE_CALLS = new Set(["rgb", "clamp", "lerp"]);
const PLAIN_CLASSES = new Set(["Vec", "Vec3", "Rect", "Circle"]);

const PURE_OF_PARTS =
  /^(Template(Literal|Element)|(Member|Binary|Logical|Conditional|Chain|This)Expression|(Private)?Identifier)$/;

function isFromEngine({ analysis, module }: Printer, node: Node, names: ReadonlySet<string>): boolean {
  const variable = analysis.uses.get(node)?.variable;
  return !!variable && names.has(module.engineNames.get(variable) ?? "");
}

function isPureCallee(printer: Printer, callee: Node): boolean {
  if (callee.type !== "MemberExpression")
    return isFromEngine(printer, callee, PURE_CALLS) || /^__pow\d*$/.test(nameOf(callee));
  if (isGlobal(printer, callee.object, "Math")) return !isMethod(callee, "random");

  const holder = callee.object.type === "MemberExpression" ? callee.object.property : callee.object;
  return nameOf(holder) === "assets" && isPure(printer, callee.object);
}

export function isPure(printer: Printer, node: Node): boolean {
  if (node.type === "Literal") return !node.regex;
  if (node.type === "UnaryExpression") return node.operator !== "delete" && isPure(printer, node.argument);
  if (node.type === "CallExpression")
    return isPureCallee(printer, node.callee) && node.arguments.every((one) => isPure(printer, one));
  return PURE_OF_PARTS.test(node.type) && childrenOf(node).every((child) => isPure(printer, child));
}

export function opaque(text: string, code: string, site = ""): string {
  return `$$opaque(${quote(text)},()=>${code},${site})`;
}

function partsOf(printer: Printer, node: NodeOf<"ObjectExpression" | "ArrayExpression">): Node[] | undefined {
  const parts: Node[] = [];
  for (const part of childrenOf(node)) {
    const fixed =
      part.type === "SpreadElement"
        ? part.argument
        : part.type === "Property" && part.computed
          ? part.key
          : undefined;
    if (fixed && !isPure(printer, fixed)) return undefined;
    if (part.type !== "SpreadElement") parts.push(part.type === "Property" ? part.value : part);
  }
  return parts;
}

/** The literal in `Object.freeze({ … })`, or the node itself. */
export function unfrozen(printer: Printer, node: Node): Node {
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return node;
  const isFreeze = isMethod(node.callee, "freeze") && isGlobal(printer, node.callee.object, "Object");
  return isFreeze && node.arguments[0]?.type === "ObjectExpression" ? node.arguments[0] : node;
}

export function printShape(printer: Printer, written: Node | null | undefined): string {
  const node = written && unfrozen(printer, written);
  if (!node || (isFunction(node) && node.type !== "FunctionDeclaration") || isPure(printer, node))
    return printer.value(node);

  const parts =
    node.type === "ObjectExpression" || node.type === "ArrayExpression" ? partsOf(printer, node) : undefined;
  if (parts) {
    for (const part of parts) printer.replaced.set(part, printShape(printer, part));
    return `$$fresh(${printer.print(node)})`;
  }

  if (
    node.type === "NewExpression" &&
    isFromEngine(printer, node.callee, PLAIN_CLASSES) &&
    node.arguments.every((one) => isPure(printer, one))
  )
    return `$$fresh(${printer.print(node)})`;
  if (node.type === "CallExpression" && isEnum(node, node.callee))
    return `$$fresh(${printer.value(node.callee)}({}))`;

  const site = isClass(node) ? `$$${printer.analysis.scopeOf(node).site}` : "";
  return opaque(excerptOf(printer.module.source, node), printer.value(node), site);
}
