import { REPLACED_GLOBALS } from "../../../../engine/live/program";
import { GLOBAL_OBJECTS, TIMING_GLOBALS } from "../../../../engine/loading/entry-points";
import { mark } from "./places";
import type { Printer } from "./printer";
import type { Scope, Variable } from "./scopes";
import { type Node, type NodeOf, nameOf, quote, Unconvertible } from "./syntax";

/** Stands for what `**` does in a cart. It is as long as `Math.pow`, whose place it takes, so source maps hold. */
export const OWN_POWER = "__$power";

/** Undefined for a node that needs no change of its own. */
export function printExpression(printer: Printer, node: Node): string | undefined {
  switch (node.type) {
    case "Identifier":
    case "MetaProperty":
      return printName(printer, node);
    case "ThisExpression":
      return printer.thisAt(printer.analysis.useOf(node).scope);
    case "PrivateIdentifier":
      return privateKey(printer, printer.analysis.useOf(node).scope, nameOf(node));
    case "MemberExpression":
      return printMember(printer, node);
    case "CallExpression":
      return printCall(printer, node);
    case "Property":
      return printProperty(printer, node);
    case "ObjectExpression":
      return printObject(printer, node);
    case "ImportExpression":
      return `$$import(${printer.module.lazyImports.get(node)})`;
    default:
      return undefined;
  }
}

/** A scope's object would not throw by itself. A bundle's top-level variables never do. */
function mayBeUnset({ kind, scope, end }: Variable, node: Node, usedIn: Scope): boolean {
  if ((kind !== "let" && kind !== "const") || !scope.isKept || scope.kind === "module") return false;

  let unit = usedIn.unit;
  while (unit !== scope.unit && unit.parent && unit.parent.unit !== scope.unit) unit = unit.parent.unit;
  return node.start < end || (unit !== scope.unit && unit.node.type === "FunctionDeclaration");
}

function printName(printer: Printer, node: Node): string | undefined {
  const { analysis, module } = printer;
  const { variable, scope } = analysis.uses.get(node) ?? {};
  if (!variable || !scope) return nameOf(node) === OWN_POWER ? "$$power" : undefined;

  const slot = module.imported.get(variable) ?? printer.slotOf(variable);
  if (!analysis.written.has(node) && mayBeUnset(variable, node, scope)) {
    const check = `$$is_${variable.name}`;
    module.preamble.add(`const ${check}=v=>v===$$unset?$$early(${quote(variable.name)}):v;`);
    return `(${check}(${slot}))`;
  }

  const parent = analysis.parents.get(node);
  const isCalled =
    (parent?.type === "CallExpression" && parent.callee === node) ||
    (parent?.type === "TaggedTemplateExpression" && parent.tag === node);
  return isCalled && slot.includes(".") ? `(0,${slot})` : slot;
}

/** A private name becomes a symbol that belongs to its class's site, so that it outlives edits. */
export function privateKey(printer: Printer, scope: Scope, name: string): string {
  const { site } = (scope.find(name) as Variable).scope;
  const constant = `$$p${site}_${name.slice(1)}`;
  printer.module.preamble.add(`const ${constant}=$$${site}.keyOf(${quote(name)});`);
  return constant;
}

function keyOf(printer: Printer, { computed, property }: NodeOf<"MemberExpression">): string {
  return computed || property.type === "PrivateIdentifier"
    ? printer.value(property)
    : quote(nameOf(property));
}

/** The object that `super` looks in. */
function parentAt(printer: Printer, node: Node): string {
  const { owner } = printer.analysis.useOf(node).scope;
  if (owner.parent?.kind !== "class") throw new Unconvertible("super in an object's method", node.start);

  const member = printer.analysis.parents.get(owner.node);
  const isStatic = owner.kind === "statics" || (member?.type === "MethodDefinition" && member.static);
  return `$$parent(${printer.objectOf(owner.parent)}.$$class${isStatic ? "" : ".prototype"})`;
}

export function isGlobal(printer: Printer, node: Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name && !printer.analysis.useOf(node).variable;
}

function printMember(printer: Printer, node: NodeOf<"MemberExpression">): string | undefined {
  const { object, property, computed, optional } = node;
  if (object.type === "Super") {
    const self = printer.thisAt(printer.analysis.useOf(object).scope);
    return `($$super(${parentAt(printer, object)},${keyOf(printer, node)},${self})).value`;
  }
  if (property.type === "PrivateIdentifier") {
    const holder = object.start > node.start ? printer.value(object) : printer.print(object);
    return `${holder}${optional ? "?." : ""}[${printer.print(property)}]`;
  }

  const isReplaced = !computed && REPLACED_GLOBALS.some((name) => name === nameOf(property));
  const holders = TIMING_GLOBALS.some((name) => name === nameOf(property)) ? GLOBAL_OBJECTS : ["globalThis"];
  const isOfGlobals = holders.some((name) => isGlobal(printer, object, name));
  return isReplaced && isOfGlobals ? `$$globals.${nameOf(property)}` : undefined;
}

/** `super(...)` as an expression, which also gives the new object its fields. */
export function printSuperCall(printer: Printer, values: string): string {
  const { unit, analysis } = printer;
  const holders = unit.isKept ? `$$t=${printer.objectOf(unit)}.$$this` : "$$t";
  const made = `$$construct($$parent($$u.$$class),[${values}],$$new)`;
  return `(${holders}=${made},$$${analysis.classes.get(unit.outer)?.fields.site}.run($$t,$$u),$$t)`;
}

function printCall(printer: Printer, node: NodeOf<"CallExpression">): string | undefined {
  const { callee } = node;
  const values = (): string[] =>
    node.arguments.map((one) => (one.type === "SpreadElement" ? printer.print(one) : printer.value(one)));

  if (callee.type === "Super") {
    if (printer.unit.kind !== "constructor")
      throw new Unconvertible("super() in an arrow function", node.start);
    return printSuperCall(printer, values().join());
  }
  if (callee.type !== "MemberExpression") return undefined;

  if (callee.object.type === "Super") {
    const self = printer.thisAt(printer.analysis.useOf(callee.object).scope);
    const method = `${parentAt(printer, callee.object)}[${keyOf(printer, callee)}]`;
    return `${method}${node.optional ? "?." : "."}${mark(node.start)}call(${[self, ...values()]})`;
  }

  // A bound function hides what it holds from a snapshot.
  if (isMethod(callee, "bind") && !isInChain(printer, node))
    return `$$bind(${[printer.value(callee.object), ...values()]})`;

  const isFrozen = isMethod(callee, "freeze") && isGlobal(printer, callee.object, "Object");
  const isLevel = printer.unit.depth <= 1 && node.arguments[0]?.type === "ObjectExpression";
  return isFrozen && isLevel ? `$$freeze(${values()})` : undefined;
}

export function isMethod({ computed, property }: NodeOf<"MemberExpression">, name: string): boolean {
  return !computed && nameOf(property) === name;
}

function isInChain({ analysis }: Printer, node: Node): boolean {
  let outer = analysis.parents.get(node);
  while (outer?.type === "MemberExpression" || outer?.type === "CallExpression")
    outer = analysis.parents.get(outer);
  return outer?.type === "ChainExpression";
}

function printProperty(
  printer: Printer,
  { key, value, computed, kind, shorthand, method }: NodeOf<"Property">,
): string {
  const isOwn = (shorthand || method) && nameOf(key) === "__proto__";
  const name = computed
    ? `[${printer.value(key)}]`
    : isOwn
      ? '["__proto__"]'
      : printer.module.source.slice(key.start, key.end);
  if (kind !== "init") return computed ? "...null" : `${name}:0`;
  return `${name}:${value.type === "SequenceExpression" ? printer.value(value) : printer.print(value)}`;
}

function printObject(printer: Printer, node: NodeOf<"ObjectExpression">): string | undefined {
  const accessors = node.properties.flatMap((one) =>
    one.type === "Property" && one.kind !== "init" ? one : [],
  );
  if (accessors.length === 0) return undefined;

  const rows = accessors.map(
    ({ key, computed, kind, value }) =>
      `[${computed ? printer.value(key) : quote(nameOf(key))},"${kind}",${printer.print(value)}]`,
  );
  return `$$accessors(${printer.printAsWritten(node)},[${rows}])`;
}
