// Where the source has a function or a class, the printed code asks its site to make one.
import type { Printer } from "./printer";
import type { Variable } from "./scopes";
import type { ClassNode, FunctionNode } from "./syntax";

export function printClosure(printer: Printer, node: FunctionNode): string {
  const unit = printer.analysis.scopeOf(node);
  const closure = `$$${unit.site}.make(${printer.objectOf(unit.outer)})`;

  const named = printer.analysis.nameScopes.get(node);
  if (!named?.isKept) return `(${closure})`;
  return `(${printer.createScope(named)},${printer.slotOf([...named.variables.values()][0] as Variable)}=${closure})`;
}

export function printClass(printer: Printer, node: ClassNode): string {
  const scope = printer.analysis.scopeOf(node);
  const created = printer.createScope(scope);
  const heritage = printer.value(node.superClass);
  const names = node.body.body.flatMap((member) =>
    member.type !== "StaticBlock" && member.computed ? printer.value(member.key) : [],
  );
  return `(${created},$$class(${printer.objectOf(scope)},${heritage},[${names}]))`;
}
