// One walk over a module, which finds its scopes and what each name refers to.
import { Scope, type Variable } from "./scopes";
import {
  type ClassNode,
  childrenOf,
  type FunctionNode,
  isClass,
  isFunction,
  type Node,
  type NodeOf,
  nameOf,
  targetsOf,
  Unconvertible,
} from "./syntax";

/** The parts of a class that run as functions. Each exists even if it is empty, so that an edit can fill it. */
export interface ClassParts {
  construct: Scope;
  fields: Scope;
  statics: Scope;
}

export interface Use {
  scope: Scope;
  variable?: Variable;
}

const COMMON_JS = new Set(["require", "module", "exports"]);
const OPENS_SCOPE = /^(BlockStatement|StaticBlock|CatchClause|For(In|Of)?Statement)$/;

export class Analysis {
  readonly module: Scope;
  /** Each after its parent. */
  readonly sites: Scope[];
  readonly scopes = new Map<Node, Scope>();
  /** The scope that holds only a function expression's own name. */
  readonly nameScopes = new Map<Node, Scope>();
  readonly classes = new Map<Scope, ClassParts>();
  /** Of each name, declaration, `this`, `super` and private name. */
  readonly uses = new Map<Node, Use>();
  readonly written = new Set<Node>();
  readonly parents = new Map<Node, Node>();
  /** The nodes that have a `yield` of their own function in them. */
  readonly yielding = new Set<Node>();
  readonly lazyImports: NodeOf<"ImportExpression">[] = [];

  private readonly all: Scope[] = [];

  constructor(
    program: NodeOf<"Program">,
    private readonly isPackage: boolean,
  ) {
    this.module = this.open("module", program, "");
    this.visitChildren(program, this.module, "");
    for (const [node, use] of this.uses) if (node.type === "Identifier") this.resolve(node, use);

    const used = new Set([...this.uses.values()].map(({ variable }) => variable?.scope));
    for (const scope of this.nameScopes.values()) if (!used.has(scope)) scope.variables.clear();

    this.sites = this.all.filter((scope) => scope.unit === scope || scope.isKept);
    for (const [index, scope] of this.sites.entries()) scope.site = index;
  }

  scopeOf(node: Node): Scope {
    return this.scopes.get(node) as Scope;
  }

  useOf(node: Node): Use {
    return this.uses.get(node) as Use;
  }

  private open(kind: Scope["kind"], node: Node, key: string, parent?: Scope): Scope {
    const scope = new Scope(kind, node, key, parent);
    this.all.push(scope);
    this.scopes.set(node, scope);
    return scope;
  }

  private resolve(node: NodeOf<"Identifier">, use: Use): void {
    const { name, start } = node;
    const { scope } = use;
    const variable =
      name === "arguments" ? scope.owner.declare(name, "var", 0, "$$arguments") : scope.find(name);
    use.variable = variable;

    if (variable) variable.isShared ||= variable.scope.unit !== scope.unit;
    else if (name === "eval") throw new Unconvertible("eval", start);
    else if (COMMON_JS.has(name) && !this.isPackage) throw new Unconvertible(`CommonJS's ${name}`, start);

    const isFixed = variable?.kind === "const" || variable?.kind === "import";
    if (isFixed && this.written.has(node) && !this.isDeclared(node))
      throw new Unconvertible("an assignment to a constant", start);
  }

  private isDeclared(target: Node): boolean {
    let parent = this.parents.get(target);
    while (parent && /Pattern|Property|RestElement/.test(parent.type)) parent = this.parents.get(parent);
    return parent?.type === "VariableDeclarator";
  }

  private visitChildren(node: Node, scope: Scope, trail: string): void {
    for (const child of childrenOf(node)) this.visit(child, node, scope, trail);
  }

  private write(pattern: Node): NodeOf<"Identifier">[] {
    const targets = targetsOf(pattern);
    for (const target of targets) this.written.add(target);
    return targets;
  }

  /** `trail` is the names that lead here from the last site, which is how a site is known again after an edit. */
  private visit(node: Node, parent: Node, scope: Scope, trail: string): void {
    this.parents.set(node, parent);
    if (isFunction(node)) {
      this.visitFunction(node, scope, trail);
      return;
    }
    if (isClass(node)) {
      this.visitClass(node, scope, trail);
      return;
    }

    const inner = OPENS_SCOPE.test(node.type)
      ? this.open("block", node, `${trail}(${node.type}`, scope)
      : scope;
    this.note(node, inner);

    switch (node.type) {
      case "VariableDeclarator":
        this.visitChildren(node, scope, `${trail}.${targetsOf(node.id)[0]?.name}`);
        return;
      case "AssignmentExpression":
        this.visitChildren(node, scope, `${trail}(=${lastNameOf(node.left)}`);
        return;
      case "CallExpression":
      case "NewExpression": {
        const [first] = node.arguments;
        const label = first?.type === "Literal" && typeof first.value === "string" ? first.value : "";
        this.visitChildren(node, scope, `${trail}(${lastNameOf(node.callee)} ${label}`);
        return;
      }
      case "Property":
        if (node.computed) this.visit(node.key, node, scope, trail);
        this.visit(
          node.value,
          node,
          scope,
          `${trail}.${node.kind === "init" ? "" : `${node.kind} `}${nameOf(node.key)}`,
        );
        return;
      case "MemberExpression":
        this.visit(node.object, node, scope, trail);
        if (node.computed || node.property.type === "PrivateIdentifier")
          this.visit(node.property, node, scope, trail);
        return;
      case "LabeledStatement":
        this.visit(node.body, node, scope, trail);
        return;
      case "SwitchStatement": {
        this.visit(node.discriminant, node, scope, trail);
        const cases = this.open("block", node, `${trail}(switch`, scope);
        for (const one of node.cases) this.visit(one, node, cases, trail);
        return;
      }
      case "ForInStatement":
      case "ForOfStatement":
        this.visit(node.right, node, scope, trail);
        this.visit(node.left, node, inner, trail);
        this.visit(node.body, node, inner, trail);
        return;
      case "ExportNamedDeclaration":
        if (node.declaration) this.visit(node.declaration, node, scope, trail);
        return;
      case "ImportDeclaration":
      case "ExportAllDeclaration":
      case "BreakStatement":
      case "ContinueStatement":
      case "MetaProperty":
        return;
      default:
        this.visitChildren(node, inner, trail);
        return;
    }
  }

  private note(node: Node, scope: Scope): void {
    switch (node.type) {
      case "Identifier":
      case "PrivateIdentifier":
      case "ThisExpression":
      case "Super":
        this.uses.set(node, { scope });
        break;
      case "MetaProperty":
        if (node.meta.name !== "new" || scope.owner.kind !== "constructor")
          throw new Unconvertible(`${node.meta.name}.${node.property.name}`, node.start);
        this.uses.set(node, { scope, variable: scope.owner.find("new.target") });
        break;
      case "VariableDeclaration":
        this.uses.set(node, { scope });
        for (const { id, end } of node.declarations) {
          for (const { name } of this.write(id)) scope.declare(name, node.kind as Variable["kind"], end);
        }
        break;
      case "ImportDeclaration":
        for (const { local } of node.specifiers) scope.declare(local.name, "import");
        break;
      case "ExportDefaultDeclaration":
        scope.declare("default", "var");
        break;
      case "CatchClause":
        for (const { name } of node.param ? this.write(node.param) : []) scope.declare(name, "let");
        break;
      case "StaticBlock":
        scope.takesVars = true;
        break;
      case "AssignmentExpression":
      case "ForInStatement":
      case "ForOfStatement":
        this.write(node.left);
        break;
      case "UpdateExpression":
        this.write(node.argument);
        break;
      case "ImportExpression":
        this.lazyImports.push(node);
        break;
      case "YieldExpression":
        for (
          let outer: Node | undefined = node;
          outer && outer !== scope.unit.node;
          outer = this.parents.get(outer)
        )
          this.yielding.add(outer);
        break;
    }
  }

  private visitFunction(node: FunctionNode, scope: Scope, trail: string): void {
    let outer = scope;
    if (node.id && node.type === "FunctionExpression") {
      outer = this.open("block", node, `${trail}(${node.id.name}`, scope);
      outer.declare(node.id.name, "function");
      this.nameScopes.set(node, outer);
    } else if (node.id) {
      scope.declare(node.id.name, "function");
    }

    const key = node.type === "FunctionDeclaration" ? `${trail}.${node.id?.name ?? "default"}` : trail;
    const kind = node.generator ? "generator" : isEnum(this.parents.get(node), node) ? "enum" : "function";
    this.visitUnit(node, this.open(kind, node, key, outer));
  }

  private visitUnit(node: FunctionNode, unit: Scope): void {
    for (const parameter of node.params) {
      for (const { name } of this.write(parameter)) unit.declare(name, "var");
      this.visit(parameter, node, unit, "");
    }

    this.parents.set(node.body, node);
    if (node.body.type === "BlockStatement") this.visitChildren(node.body, unit, "");
    else this.visit(node.body, node, unit, "");
  }

  private visitClass(node: ClassNode, outer: Scope, trail: string): void {
    const isDeclared = node.type === "ClassDeclaration";
    if (isDeclared && node.id) outer.declare(node.id.name, "let", node.end);

    const scope = this.open(
      "class",
      node,
      isDeclared ? `${trail}.${node.id?.name ?? "default"}` : trail,
      outer,
    );
    if (node.id) scope.declare(node.id.name, "function", 0, "$$class");
    if (node.superClass) this.visit(node.superClass, node, scope, "");

    const members = node.body.body;
    const written = members.find(
      (member) => member.type === "MethodDefinition" && member.kind === "constructor",
    );
    const construct = this.open(
      "constructor",
      written?.type === "MethodDefinition" ? written.value : node.body,
      "constructor",
      scope,
    );
    construct.declare("new.target", "var", 0, "$$target");
    const [fields, statics] = (["fields", "statics"] as const).map((kind) =>
      this.open(kind, node.body, kind, scope),
    );
    this.classes.set(scope, { construct, fields, statics });

    for (const member of members) {
      this.parents.set(member, node);
      if (member.type === "StaticBlock") {
        this.visit(member, node, statics, "");
        continue;
      }

      const name = nameOf(member.key);
      if (member.computed) this.visit(member.key, member, scope, "");
      else if (member.key.type === "PrivateIdentifier") scope.declare(name, "function", 0, "");

      if (member.type === "PropertyDefinition") {
        if (member.value) this.visit(member.value, member, member.static ? statics : fields, `.${name}`);
      } else if (member === written) {
        this.visitUnit(member.value, construct);
      } else {
        this.visit(member.value, member, scope, `${member.static ? "static " : ""}${member.kind} ${name}`);
      }
    }
  }
}

function lastNameOf(node: Node): string {
  return nameOf(node.type === "MemberExpression" ? node.property : node);
}

/** esbuild writes an enum as `(Kind => { … })(Kind || {})`. */
export function isEnum(call: Node | undefined, callee: Node): boolean {
  if (call?.type !== "CallExpression" || call.callee !== callee || callee.type !== "ArrowFunctionExpression")
    return false;

  const [seed] = call.arguments;
  return (
    seed?.type === "LogicalExpression" &&
    seed.left.type === "Identifier" &&
    seed.right.type === "ObjectExpression"
  );
}
