import { printClass, printClosure } from "./closures";
import { mark } from "./places";
import type { Printer } from "./printer";
import type { Scope, Variable } from "./scopes";
import { isLoop, type LoopNode, type Node, type NodeOf, withoutExport } from "./syntax";

/** Where a function that holds others keeps the object that it returns, so that an edit can add to it. */
export const RESULT = "$$result";

/** Undefined for a node that needs no change of its own. */
export function printStatement(printer: Printer, node: Node): string | undefined {
  if (isLoop(node)) return printLoop(printer, node, "");

  switch (node.type) {
    case "BlockStatement":
    case "StaticBlock":
      return `{${openScope(printer, printer.analysis.scopeOf(node), node.body)}${printList(printer, node.body)}}`;
    case "VariableDeclaration":
      return `${printDeclaration(printer, node)};`;
    case "ClassDeclaration":
      return `${declaredBy(printer, node)}=${printClass(printer, node)};`;
    case "LabeledStatement":
      return printLabeled(printer, node, "");
    case "SwitchStatement":
      return printSwitch(printer, node);
    case "CatchClause": {
      const scope = printer.analysis.scopeOf(node);
      if (!node.param || !printer.stores(scope)) return undefined;
      return `catch($$e){${printer.enter(scope)}(${printer.print(node.param)}=$$e);${printer.print(node.body)}}`;
    }
    case "ReturnStatement":
      return printReturn(printer, node, node.argument);
    case "BreakStatement":
    case "ContinueStatement":
      return `{${printer.beforeJump.get(node) ?? ""}${printer.module.source.slice(node.start, node.end)}}`;
    case "ImportDeclaration":
    case "ExportAllDeclaration":
      return ";";
    case "ExportNamedDeclaration":
      return node.declaration ? printer.print(node.declaration) : ";";
    case "ExportDefaultDeclaration":
      return withoutExport(node) === node
        ? `$$m.default=${printer.value(node.declaration)};`
        : printer.print(node.declaration);
    default:
      return undefined;
  }
}

export function printList(printer: Printer, statements: readonly Node[]): string {
  return statements.map((statement) => `${printer.print(statement)};`).join("");
}

export function variableOf(
  printer: Printer,
  node: NodeOf<"FunctionDeclaration" | "ClassDeclaration">,
): Variable {
  return printer.analysis.scopeOf(node).parent?.variables.get(node.id?.name ?? "default") as Variable;
}

function declaredBy(printer: Printer, node: NodeOf<"FunctionDeclaration" | "ClassDeclaration">): string {
  return printer.slotOf(variableOf(printer, node));
}

export function hoist(printer: Printer, statements: readonly Node[]): string {
  return statements
    .map(withoutExport)
    .map((node) =>
      node.type === "FunctionDeclaration"
        ? `${declaredBy(printer, node)}=${printClosure(printer, node)};`
        : "",
    )
    .join("");
}

export function openScope(printer: Printer, scope: Scope, statements: readonly Node[]): string {
  return printer.enter(scope) + hoist(printer, statements);
}

function isStored(printer: Printer, declaration: NodeOf<"VariableDeclaration">): boolean {
  let { scope } = printer.analysis.useOf(declaration);
  while (declaration.kind === "var" && !scope.takesVars && scope.parent) scope = scope.parent;
  return printer.stores(scope);
}

/** With no semicolon, so that it can open a `for`. */
export function printDeclaration(printer: Printer, node: NodeOf<"VariableDeclaration">): string {
  if (!isStored(printer, node)) {
    const declared = node.declarations.map(
      ({ id, init }) => printer.print(id) + (init ? `=${printer.value(init)}` : ""),
    );
    return `${node.kind} ${declared}`;
  }
  const assigned = node.declarations.filter(({ init }) => init || node.kind !== "var");
  return assigned.map(({ id, init }) => `(${printer.print(id)}=${printer.value(init)})`).join();
}

/** Whether the object is kept as `RESULT`. */
export function isResult(unit: Scope, parent: Node | undefined, value: Node | null | undefined): boolean {
  const isOutermost = parent === unit.node || ("body" in unit.node && parent === unit.node.body);
  return unit.kind === "function" && unit.isKept && isOutermost && value?.type === "ObjectExpression";
}

export function printReturn(printer: Printer, node: Node, value: Node | null | undefined): string {
  const { unit, analysis } = printer;
  const result = printer.value(value);
  if (printer.inFrame) return `{$$g.result=${result};${printer.beforeJump.get(node) ?? ""}return}`;
  if (unit.kind === "constructor") return `return $$made(${result},$$t);`;
  return isResult(unit, analysis.parents.get(node), value)
    ? `return ${printer.objectOf(unit)}.${RESULT}=${result};`
    : `return ${result};`;
}

function printLabeled(printer: Printer, node: Node, labels: string): string {
  if (node.type === "LabeledStatement")
    return printLabeled(printer, node.body, `${labels}${node.label.name}:`);
  return isLoop(node) ? printLoop(printer, node, labels) : `${labels}{${printer.print(node)}}`;
}

function printSwitch(printer: Printer, node: NodeOf<"SwitchStatement">): string {
  const chosen = printer.temporary();
  const opening = openScope(
    printer,
    printer.analysis.scopeOf(node),
    node.cases.flatMap(({ consequent }) => consequent),
  );
  const cases = node.cases.map(
    ({ test, consequent }) =>
      `${test ? `case ${printer.value(test)}` : "default"}:${printList(printer, consequent)}`,
  );
  return `{${chosen}=${printer.value(node.discriminant)};${opening}switch(${chosen}){${cases.join("")}}}`;
}

export function loopGuard(printer: Printer, node: Node): string {
  const loop = `$$${printer.unit.site},${printer.locals.size},${printer.loopDepth}`;
  return `if((++${printer.temporary("0")}&$$guard.mask)===0)${mark(node.start)}$$guard.turn(${loop});`;
}

/** Each turn of a `for (let …)` has variables of its own. */
export function nextTurn(printer: Printer, scope: Scope): string {
  return scope.isKept ? `${printer.objectOf(scope)}={...${printer.objectOf(scope)}}` : "0";
}

/** What a `for … of` or a `for … in` gives each value to. */
export function targetOf({ left }: NodeOf<"ForInStatement" | "ForOfStatement">): Node {
  return left.type === "VariableDeclaration" ? left.declarations[0].id : left;
}

function printLoop(printer: Printer, node: LoopNode, labels: string): string {
  const guard = loopGuard(printer, node);
  printer.loopDepth++;
  const body = guard + printer.print(node.body);
  printer.loopDepth--;

  if (node.type === "WhileStatement") return `${labels}while(${printer.print(node.test)}){${body}}`;
  if (node.type === "DoWhileStatement") return `${labels}do{${body}}while(${printer.print(node.test)});`;

  const scope = printer.analysis.scopeOf(node);
  if (node.type === "ForStatement") {
    const { init, test, update } = node;
    const start =
      init?.type === "VariableDeclaration" ? printDeclaration(printer, init) : printer.value(init);
    const step = [...(scope.isKept ? [nextTurn(printer, scope)] : []), printer.value(update)];
    return `{${printer.enter(scope)}${labels}for(${start};${test ? printer.print(test) : ""};${step}){${body}}}`;
  }

  const over = `${node.type === "ForInStatement" ? "in" : "of"} ${printer.value(node.right)}`;
  if (node.left.type === "VariableDeclaration" && !isStored(printer, node.left))
    return `${labels}for(${printDeclaration(printer, node.left)} ${over}){${body}}`;
  return `${labels}for(const $$e ${over}){${printer.enter(scope)}(${printer.print(targetOf(node))}=$$e);${body}}`;
}
