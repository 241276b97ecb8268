// Which variables there are, and which of them a function can see.
import type { SiteOutline } from "../../../../engine/live/program";
import type { Node } from "./syntax";

export interface Variable {
  name: string;
  scope: Scope;
  kind: "var" | "let" | "const" | "function" | "import";
  /** Where its declaration ends. */
  end: number;
  /** Its name in its scope's object. */
  slot: string;
  isShared: boolean;
}

export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly depth: number;
  /** The function, or the module, whose code it is in. It may be this. */
  readonly unit: Scope;
  holdsFunctions = false;
  /** Whether a `var` stops here. */
  takesVars: boolean;
  /** Its number among the module's sites, if it is one. */
  site = -1;

  constructor(
    readonly kind: SiteOutline["kind"],
    readonly node: Node,
    readonly key: string,
    readonly parent?: Scope,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.unit = parent && (kind === "block" || kind === "class") ? parent.unit : this;
    this.takesVars = this.unit === this;
    if (kind !== "block") for (let outer = parent; outer; outer = outer.parent) outer.holdsFunctions = true;
  }

  /**
   * Whether its variables live in an object, where an edit and a snapshot can reach them. All of them do, since
   * the next edit may have a function read any.
   */
  get isKept(): boolean {
    return (
      this.kind === "module" || (this.holdsFunctions && (this.kind !== "block" || this.variables.size > 0))
    );
  }

  /** The scope whose object a function made here is given. */
  get outer(): Scope {
    let outer = this.parent;
    while (outer && !outer.isKept) outer = outer.parent;
    return outer ?? this;
  }

  /** The function that `this` and `arguments` belong to here. */
  get owner(): Scope {
    const { unit } = this;
    return unit.node.type === "ArrowFunctionExpression" && unit.parent ? unit.parent.owner : unit;
  }

  declare(name: string, kind: Variable["kind"], end = 0, slot = slotFor(name)): Variable {
    if (kind === "var" && !this.takesVars && this.parent) return this.parent.declare(name, kind, end, slot);

    const variable = this.variables.get(name) ?? { name, scope: this, kind, end, slot, isShared: false };
    this.variables.set(name, variable);
    return variable;
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.parent?.find(name);
  }
}

/** The compiler's own names start with two dollar signs. */
function slotFor(name: string): string {
  return name.startsWith("$$") || name === "__proto__" ? `$$_${name}` : name;
}
