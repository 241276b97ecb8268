// What the running game is told of each site, so that it can work out what an edit changed.
import type { Excerpt, MemberOutline, SiteOutline, ValueOutline } from "../../../../engine/live/program";
import { printClass, printClosure } from "./closures";
import { excerptOf, hashOf, splitStatement } from "./excerpts";
import { isGlobal, isMethod } from "./expressions";
import type { Places } from "./places";
import { type ModuleText, Printer } from "./printer";
import type { Scope, Variable } from "./scopes";
import { isPure, opaque, printShape, unfrozen } from "./shapes";
import { isResult, RESULT, variableOf } from "./statements";
import {
  childrenOf,
  isClass,
  isFunction,
  type Node,
  type NodeOf,
  nameOf,
  targetsOf,
  withoutExport,
} from "./syntax";

/** The statements that a scope holds directly. */
function bodyOf({ node, kind }: Scope): readonly Node[] {
  if (node.type === "Program" || node.type === "BlockStatement") return node.body;
  if (kind === "block" || !isFunction(node)) return [];
  return node.body.type === "BlockStatement" ? node.body.body : [node.body];
}

export function membersOf({ analysis }: ModuleText, { node, kind }: Scope): MemberOutline[] {
  if (kind !== "class" || !isClass(node)) return [];

  const computed = node.body.body.filter((member) => member.type !== "StaticBlock" && member.computed);
  return node.body.body.flatMap((member) => {
    if (member.type !== "MethodDefinition" || member.kind === "constructor") return [];
    const name = member.computed ? computed.indexOf(member) : nameOf(member.key);
    return { name, kind: member.kind, isStatic: member.static, site: analysis.scopeOf(member.value).site };
  });
}

export class Outliner {
  readonly outline: SiteOutline;
  /** For each of the outline's values, the code that gives its shape. */
  readonly shapes: string[] = [];

  constructor(
    private readonly module: ModuleText,
    private readonly places: Places,
    private readonly scope: Scope,
  ) {
    const { node, kind, key } = scope;
    const from = isFunction(node)
      ? (node.params[0] ?? node.body).start
      : isClass(node)
        ? node.body.start
        : node.start;
    this.outline = {
      kind,
      parent: kind === "module" ? -1 : scope.outer.site,
      key,
      line: this.lineOf(node),
      hash: hashOf(module.source.slice(from, node.end)),
      parameters:
        isFunction(node) && kind !== "block" ? node.params.flatMap(targetsOf).map(({ name }) => name) : [],
      statements: [],
      values: [],
      members: membersOf(module, scope),
    };
  }

  /** Fills in the values and the statements, which a package, never being edited, can do without. */
  describe(): void {
    const { node, kind } = this.scope;
    if (kind === "fields" || kind === "statics") {
      this.describeFields(node as NodeOf<"ClassBody">);
      return;
    }

    if (isFunction(node) && kind !== "block")
      for (const parameter of node.params) this.addStatement(parameter);
    for (const statement of bodyOf(this.scope)) {
      const inner = withoutExport(statement);
      const isValue =
        kind === "constructor" ? this.addAssignedField(inner) : this.scope.isKept && this.addValues(inner);
      if (!isValue && kind !== "block" && !/^(Import|Export)/.test(inner.type)) this.addStatement(inner);
    }
  }

  private lineOf({ start }: Node): number {
    return this.places.at(start).line;
  }

  private excerpt(node: Node, value?: Node | null): Excerpt {
    return { line: this.lineOf(node), text: value ? excerptOf(this.module.source, value) : "" };
  }

  private addStatement(node: Node): void {
    if (isFunction(node) || isClass(node)) return;

    const { text, inner } = splitStatement(this.module.source, node);
    if (text) this.outline.statements.push({ line: this.lineOf(node), text });
    for (const statement of inner) this.addStatement(statement);
  }

  private addValue(
    value: ValueOutline,
    from: Node | null | undefined,
    print: (printer: Printer) => string,
  ): void {
    const { module, scope } = this;
    const isField = ["constructor", "fields", "statics"].includes(scope.kind);
    const printer = new Printer(module, scope.unit, isField ? scope.outer : scope);
    const opening = isField && scope.kind !== "constructor" ? printer.enter(scope) : "";
    const code = print(printer);

    const lines: Record<string, number> = {};
    if (from) this.noteLines(unfrozen(printer, from), "", value.line, lines);
    const isDerived =
      !!from &&
      this.anyUse(from, (node) => node.type === "ThisExpression" || !!module.analysis.useOf(node).variable);
    this.outline.values.push({
      ...value,
      ...(isDerived && { isDerived }),
      ...(Object.keys(lines).length > 0 && { lines }),
    });
    this.shapes.push(`($$t,$$u)=>{${printer.declareLocals()}${opening}return ${code}}`);
  }

  private noteLines(node: Node, path: string, outer: number, lines: Record<string, number>): void {
    if (this.lineOf(node) !== outer && path) lines[path] = this.lineOf(node);
    if (node.type !== "ObjectExpression" && node.type !== "ArrayExpression") return;

    for (const [index, part] of childrenOf(node).entries()) {
      const [name, value] = part.type === "Property" ? [nameOf(part.key), part.value] : [index, part];
      this.noteLines(value, `${path}.${name}`, this.lineOf(node), lines);
    }
  }

  /** Whether any name or `this` outside the node's functions passes the test. */
  private anyUse(node: Node, test: (node: Node) => boolean): boolean {
    if (isFunction(node) || isClass(node)) return false;
    return (
      (this.module.analysis.uses.has(node) && test(node)) ||
      childrenOf(node).some((child) => this.anyUse(child, test))
    );
  }

  private named({ slot, kind, isShared }: Variable): Pick<ValueOutline, "name" | "isConstant" | "isShared"> {
    return { name: slot, ...(kind === "const" && { isConstant: true }), ...(isShared && { isShared }) };
  }

  private addValues(node: Node): boolean {
    const { module, scope } = this;
    const { analysis } = module;
    if (analysis.yielding.has(node)) return false;

    const shaped = (value: Node) => (printer: Printer) => printShape(printer, value);
    const result = node.type === "ReturnStatement" ? node.argument : node;

    if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration") {
      const value = {
        ...this.named(variableOf(new Printer(module, scope), node)),
        ...this.excerpt(node, node),
      };
      const site = `$$${analysis.scopeOf(node).site}`;
      this.addValue(value, null, (printer) =>
        isClass(node) ? opaque(value.text, printClass(printer, node), site) : printClosure(printer, node),
      );
    } else if (node.type === "VariableDeclaration") {
      const variables = node.declarations
        .flatMap(({ id }) => targetsOf(id))
        .map((id) => analysis.useOf(id).variable);
      const isFirst = (variable?: Variable) =>
        variable?.scope === scope && !this.outline.values.some(({ name }) => name === variable.slot);
      if (!variables.every(isFirst)) return false;
      for (const declarator of node.declarations) this.addDeclarator(declarator);
    } else if (node.type === "ExportDefaultDeclaration") {
      const value = {
        name: "default",
        isConstant: true,
        isShared: true,
        ...this.excerpt(node, node.declaration),
      };
      this.addValue(value, node.declaration, shaped(node.declaration));
    } else if (result && isResult(scope, analysis.parents.get(node), result)) {
      this.addValue({ name: RESULT, isShared: true, ...this.excerpt(node, result) }, result, shaped(result));
    } else if (node.type === "ExpressionStatement" && this.onlyShows(node.expression)) {
      const { text, line } = this.excerpt(node, node.expression);
      this.addValue({ name: "", text, line }, null, (printer) =>
        opaque(text, printer.value(node.expression)),
      );
    } else {
      return false;
    }
    return true;
  }

  private onlyShows(node: Node): boolean {
    if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return false;
    const isWatch = isMethod(node.callee, "watch") && nameOf(node.callee.object) === "game";
    return isWatch || isGlobal(new Printer(this.module, this.scope), node.callee.object, "console");
  }

  private addDeclarator({ id, init }: NodeOf<"VariableDeclarator">): void {
    const targets = targetsOf(id);
    for (const target of targets) {
      const variable = this.module.analysis.useOf(target).variable as Variable;
      const { line, text } = this.excerpt(target, init);
      const value = {
        ...this.named(variable),
        line,
        text: id === target ? text : `${text}.${variable.name}`,
      };

      this.addValue(value, init, (printer) => {
        if (id === target || !init) return printShape(printer, init);
        if (!isPure(printer, init))
          return opaque(
            value.text,
            `(${printer.print(id)}=${printer.value(init)},${printer.slotOf(variable)})`,
          );

        for (const one of targets) printer.replaced.set(one, one === target ? "$$o.value" : "$$o.other");
        return `($$o=>(${printer.print(id)}=${printer.value(init)},$$o.value))({})`;
      });
    }
  }

  /** `this.name = value` in a constructor is as good as a field, if it needs nothing that the constructor was given. */
  private addAssignedField(node: Node): boolean {
    if (node.type !== "ExpressionStatement" || node.expression.type !== "AssignmentExpression") return false;

    const { left, right, operator } = node.expression;
    if (
      operator !== "=" ||
      left.type !== "MemberExpression" ||
      left.computed ||
      left.object.type !== "ThisExpression"
    )
      return false;

    const { analysis } = this.module;
    const name = nameOf(left.property);
    const holdsFunctions = analysis.sites.some(
      (site) => site.node.start >= right.start && site.node.end <= right.end,
    );
    const needsLocals = this.anyUse(right, (use) => analysis.useOf(use).variable?.scope.unit === this.scope);
    if (holdsFunctions || needsLocals || this.outline.values.some((value) => value.name === name))
      return false;

    this.addValue({ name, isShared: true, ...this.excerpt(node, right) }, right, (printer) =>
      printShape(printer, right),
    );
    return true;
  }

  private describeFields({ body }: NodeOf<"ClassBody">): void {
    const isStatic = this.scope.kind === "statics";
    for (const member of body) {
      if (member.type === "StaticBlock" && isStatic) this.addStatement(member);
      if (member.type !== "PropertyDefinition" || member.static !== isStatic) continue;

      const { key, value, computed } = member;
      if (computed) this.outline.statements.push(this.excerpt(member, member));
      else
        this.addValue({ name: nameOf(key), isShared: true, ...this.excerpt(key, value) }, value, (printer) =>
          printShape(printer, value),
        );
    }
  }
}
