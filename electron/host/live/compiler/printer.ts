// Prints the code of one function. Most nodes keep their text, with their children printed in their places.
import type { Analysis } from "./analysis";
import { printClass, printClosure } from "./closures";
import { printExpression } from "./expressions";
import { mark } from "./places";
import type { Scope, Variable } from "./scopes";
import { printStatement } from "./statements";
import { childrenOf, isClass, isFunction, type Node } from "./syntax";

/** What the printers of one module share. */
export interface ModuleText {
  source: string;
  analysis: Analysis;
  /** The code that reads each imported name. */
  imported: ReadonlyMap<Variable, string>;
  /** The engine's own name for what is imported from it. */
  engineNames: ReadonlyMap<Variable, string>;
  /** The number of each `import()` among the module's imports. */
  lazyImports: ReadonlyMap<Node, number>;
  /** Declarations that the printed code needs at the module's top. */
  preamble: Set<string>;
}

export class Printer {
  /** Nodes whose code is already decided. */
  readonly replaced = new Map<Node, string>();
  /** Code to run just before a `return`, `break` or `continue`. */
  readonly beforeJump = new Map<Node, string>();
  /** The compiler's own variables, each with its first value. */
  readonly locals = new Map<string, string>();
  /** The loops around what is being printed. */
  loopDepth = 0;

  constructor(
    readonly module: ModuleText,
    readonly unit: Scope,
    /** The scope whose object the code is given, as `$$u`. */
    readonly base: Scope = unit.outer,
    /** A generator keeps all of its variables in its frame, so that a snapshot can reach them. */
    readonly inFrame = false,
  ) {}

  get analysis(): Analysis {
    return this.module.analysis;
  }

  print(node: Node): string {
    const text = this.replaced.get(node) ?? this.printSpecial(node);
    return text === undefined ? this.printAsWritten(node) : ` ${mark(node.start)}${text}`;
  }

  /** In brackets, so that it can stand anywhere. */
  value(node: Node | null | undefined): string {
    return node ? `(${this.print(node)})` : "void 0";
  }

  printAsWritten(node: Node): string {
    const { source } = this.module;
    let [text, at] = [mark(node.start), node.start];
    for (const child of childrenOf(node)) {
      text += source.slice(at, child.start) + this.print(child);
      at = child.end;
    }
    return text + source.slice(at, node.end);
  }

  local(name: string, first = "void 0"): string {
    this.locals.set(name, first);
    return this.inFrame ? `$$g.${name}` : name;
  }

  temporary(first?: string): string {
    return this.local(`$$v${this.locals.size}`, first);
  }

  declareLocals(): string {
    return this.locals.size > 0 ? `var ${[...this.locals].map(([name, first]) => `${name}=${first}`)};` : "";
  }

  objectOf(scope: Scope): string {
    if (scope.kind === "module") return "$$m";
    if (scope.depth > this.base.depth) return this.local(`$$s${scope.depth}`);

    let path = "$$u";
    for (let inner = this.base; inner !== scope; inner = inner.outer) path += ".$$up";
    return path;
  }

  /** Whether a scope's variables are properties, which are assigned and never declared. */
  stores(scope: Scope): boolean {
    return scope.isKept || this.inFrame;
  }

  slotOf(variable: Variable): string {
    const { scope, slot } = variable;
    if (scope.isKept) return `${this.objectOf(scope)}.${slot}`;
    return this.inFrame ? this.local(`${slot}$${scope.depth}`) : slot;
  }

  thisAt(scope: Scope): string {
    const { owner } = scope;
    if (owner.kind === "module") return "(void 0)";
    if (owner.depth <= this.base.depth) return `${this.objectOf(owner)}.$$this`;
    return this.inFrame ? "$$g.$$t" : "$$t";
  }

  /** An expression that makes a kept scope's object. */
  createScope(scope: Scope): string {
    const slots = [...scope.variables.values()]
      .filter(({ slot }) => slot !== "")
      .map(({ slot, kind }) => `${slot}:${kind === "let" || kind === "const" ? "$$unset" : "void 0"}`);
    if (scope.owner === scope) slots.unshift(`$$this:${this.thisAt(scope)}`);
    return `${this.objectOf(scope)}={${[`$$at:$$${scope.site}`, `$$up:${this.objectOf(scope.outer)}`, ...slots]}}`;
  }

  enter(scope: Scope | undefined): string {
    return scope?.isKept ? `${this.createScope(scope)};` : "";
  }

  private printSpecial(node: Node): string | undefined {
    if (node.type === "FunctionDeclaration") return ";";
    if (node.type !== "ClassDeclaration" && isClass(node)) return printClass(this, node);
    if (isFunction(node)) return printClosure(this, node);
    return printExpression(this, node) ?? printStatement(this, node);
  }
}
