// What a module imports and exports.
import type { ExportLink } from "../../../../engine/live/program";
import { ENGINE_IMPORT } from "../../../../engine/loading/entry-points";
import type { Analysis } from "./analysis";
import type { Variable } from "./scopes";
import { type Node, type NodeOf, nameOf, quote, targetsOf, Unconvertible, withoutExport } from "./syntax";

export interface ImportRequest {
  /** As it is written. */
  path: string;
  /** The exports that the module needs of it. */
  names: string[];
  isLazy: boolean;
}

export class ModuleInterface {
  readonly requests: ImportRequest[] = [];
  readonly exports: Record<string, ExportLink> = Object.create(null);
  readonly stars: number[] = [];
  readonly imported = new Map<Variable, string>();
  /** The engine's own name for what is imported from it. */
  readonly engineNames = new Map<Variable, string>();
  readonly lazyImports = new Map<Node, number>();

  private readonly origins = new Map<Variable, ExportLink>();
  private readonly own = new Map<string, Variable>();

  constructor(
    { body }: NodeOf<"Program">,
    private readonly analysis: Analysis,
  ) {
    for (const node of body) if ("source" in node && node.source) this.request(node.source, false);
    for (const node of body) if (node.type === "ImportDeclaration") this.addImport(node);
    for (const node of body) this.addExports(node);
    for (const node of analysis.lazyImports) this.lazyImports.set(node, this.request(node.source, true));
    this.settleSlots();
  }

  private request(source: Node, isLazy: boolean, name?: string): number {
    if (source.type !== "Literal")
      throw new Unconvertible("an import() of a name that is worked out", source.start);

    const path = String(source.value);
    let index = this.requests.findIndex((request) => request.path === path);
    if (index < 0) index = this.requests.push({ path, names: [], isLazy }) - 1;
    if (name !== undefined) this.requests[index].names.push(name);
    return index;
  }

  private variable(name: string): Variable {
    return this.analysis.module.variables.get(name) as Variable;
  }

  private addImport({ source, specifiers }: NodeOf<"ImportDeclaration">): void {
    for (const one of specifiers) {
      const name =
        one.type === "ImportSpecifier"
          ? nameOf(one.imported)
          : one.type === "ImportDefaultSpecifier"
            ? "default"
            : undefined;
      const [variable, from] = [this.variable(one.local.name), this.request(source, false, name)];
      const member = name && (/^[\w$]+$/.test(name) ? `.${name}` : `[${quote(name)}]`);

      this.origins.set(variable, { from, name });
      this.imported.set(variable, member ? `$$i${from}${member}` : `$$n${from}`);
      if (name && ENGINE_IMPORT.test(String(source.value))) this.engineNames.set(variable, name);
    }
  }

  private addExports(node: Node): void {
    const declaration = withoutExport(node);
    if (node.type === "ExportAllDeclaration") {
      const from = this.request(node.source, false);
      if (node.exported) this.exports[nameOf(node.exported)] = { from };
      else this.stars.push(from);
    } else if (node.type === "ExportDefaultDeclaration") {
      this.addExport("default", "id" in declaration && declaration.id ? nameOf(declaration.id) : "default");
    } else if (node.type === "ExportNamedDeclaration") {
      const declared = declaration.type === "VariableDeclaration" ? declaration.declarations : [declaration];
      for (const { name } of declared.flatMap((one) => ("id" in one && one.id ? targetsOf(one.id) : [])))
        this.addExport(name, name);

      for (const { local, exported } of node.specifiers) {
        if (node.source)
          this.exports[nameOf(exported)] = { from: this.request(node.source, false), name: nameOf(local) };
        else this.addExport(nameOf(exported), nameOf(local));
      }
    }
  }

  private addExport(name: string, local: string): void {
    const variable = this.variable(local);
    const origin = this.origins.get(variable);
    variable.isShared = true;
    if (origin) this.exports[name] = origin;
    else this.own.set(name, variable);
  }

  /** Importers read exports straight from the module's scope, so no other variable may have an export's name there. */
  private settleSlots(): void {
    for (const variable of this.analysis.module.variables.values()) {
      const { name } = variable;
      const isTaken = this.stars.length > 0 || this.own.has(name) || name in this.exports;
      if (isTaken && this.own.get(name) !== variable) variable.slot = `$$_${name}`;
    }
    for (const [name, { slot }] of this.own) this.exports[name] = { slot };
  }
}
