// Links a program's modules, and runs each once.
import type { EntryPoint } from "../loading/entry-points";
import { CART_MODULES } from "../loading/load-cart";
import { namedFunction } from "../loading/named-function";
import type { Helpers } from "./helper-names";
import type { Globals } from "./helpers";
import type { CartModule, Links, Program, SiteOutline } from "./program";
import { type Holder, ModuleVersion, type ScopeObject, Site } from "./site";
import { nameScript } from "./stack-places";

type Import = Links["imports"][number];

export interface LoadedModule {
  /** Its variables. Other modules read its exports here too. */
  readonly scope: ScopeObject;
  version: ModuleVersion;
  hasRun: boolean;
  /** The names in `scope` that only stand for other names. */
  aliases: string[];
  /** What `import * as` gives, once it has been asked for. */
  namespace?: Holder;
  /** A package's entry points, each as its importers see it. */
  readonly members: Map<string, Holder>;
}

function expose(view: Holder, name: string, get: () => unknown): void {
  Object.defineProperty(view, name, { get, enumerable: true, configurable: true });
}

/** Copies, because reading a plain property is quicker than calling a bundler's getter. */
const ENGINE_VIEWS = new Map(
  Object.entries(CART_MODULES).map(([name, exports]) => [name, { ...exports } as Holder]),
);

export class Modules {
  /** All that changes as the cart runs. A snapshot starts from here. */
  readonly loaded = new Map<string, LoadedModule>();

  constructor(
    private readonly helpers: Helpers,
    private readonly globals: Globals,
    /** Gets the objects that only show other objects' values. */
    private readonly views: WeakSet<object>,
  ) {}

  get(id: string): LoadedModule {
    return this.loaded.get(id) as LoadedModule;
  }

  /** Takes in the program's new modules, and these new versions of old ones. Nothing of the cart's runs yet. */
  link(program: Program, replacements: readonly ModuleVersion[] = []): void {
    const added = Object.entries(program.modules).flatMap(([id, source]) =>
      this.loaded.has(id) ? [] : this.add(id, source),
    );
    for (const version of replacements) this.get(version.id).version = version;

    const changed = new Set([...added, ...replacements.map(({ id }) => this.get(id))]);
    for (const module of changed) this.evaluate(module);
    for (const module of this.loaded.values())
      if (changed.has(module) || module.version.links.stars.length > 0) this.bindExports(module);
    for (const module of added) module.version.sites[0].make();
  }

  /** Runs what has not run of a module and its imports, those first. `onOld` is called in its turn for each that has. */
  run(id: string, onOld?: (module: LoadedModule) => void, seen = new Set<string>()): void {
    const module = this.loaded.get(id);
    if (!module || seen.has(id)) return;

    seen.add(id);
    const hadRun = module.hasRun;
    module.hasRun = true;
    for (const next of module.version.links.imports)
      if (!next.isLazy || this.loaded.get(next.id)?.hasRun) this.run(next.id, onOld, seen);
    if (hadRun) {
      onOld?.(module);
      return;
    }

    module.version.sites[0].run(undefined, undefined);
    for (const name of module.members.keys()) this.fillMember(module, name);
  }

  private add(id: string, source: CartModule): LoadedModule {
    const outlines: SiteOutline[] = JSON.parse(source.outline);
    const version = new ModuleVersion(
      id,
      source,
      outlines,
      outlines.map(() => new Site()),
    );
    const scope = { $$at: version.sites[0] };
    const module = {
      scope,
      version,
      hasRun: false,
      aliases: [],
      members: new Map(),
    };
    this.loaded.set(id, module);
    return module;
  }

  private evaluate({ scope, version }: LoadedModule): void {
    const { imports } = version.links;
    const kit = {
      // With this, whatever code of the version can still run keeps it alive, for its errors to be placed.
      version,
      scope,
      helpers: this.helpers,
      globals: this.globals,
      sites: version.sites,
      imports: imports.map((one) => this.viewOf(one)),
      namespace: (index: number) => this.namespaceOf(imports[index]),
      importLater: (index: number) =>
        (this.globals.Promise as PromiseConstructor).resolve().then(() => {
          this.run(imports[index].id);
          return this.namespaceOf(imports[index]);
        }),
    };
    const evaluated = namedFunction(nameScript(version), ["$$kit"], `${version.source.code};()=>$$kit`);
    version.codes = evaluated(kit) as ModuleVersion["codes"];
    version.install();
  }

  private viewOf({ id, member }: Import): Holder {
    const module = this.loaded.get(id);
    if (!module) return ENGINE_VIEWS.get(id) as Holder;
    if (member === undefined) return module.scope;

    if (!module.members.has(member)) module.members.set(member, {});
    if (module.hasRun) this.fillMember(module, member);
    return module.members.get(member) as Holder;
  }

  private fillMember({ scope, members }: LoadedModule, member: string): void {
    const exports = scope[member] as Holder | undefined;
    for (const name of Object.keys(exports ?? {}))
      expose(members.get(member) as Holder, name, () => exports?.[name]);
  }

  private namespaceOf(target: Import): object {
    const module = this.loaded.get(target.id);
    if (!module) return CART_MODULES[target.id as EntryPoint];
    if (target.member !== undefined) return this.viewOf(target);

    if (!module.namespace) {
      module.namespace = {};
      this.views.add(module.namespace);
      this.fillNamespace(module, module.namespace);
    }
    return module.namespace;
  }

  private fillNamespace(module: LoadedModule, namespace: Holder): void {
    for (const name of Object.keys(namespace)) delete namespace[name];
    for (const name of this.exportsOf({ id: module.version.id }).sort())
      expose(namespace, name, () => module.scope[name]);
  }

  private exportsOf(target: Import, seen = new Set<string>()): string[] {
    const links = this.loaded.get(target.id)?.version.links;
    if (!links) return Object.keys(this.viewOf(target));
    if (seen.has(target.id)) return [];

    seen.add(target.id);
    const starred = links.stars.flatMap((star) => this.exportsOf(links.imports[star], seen));
    return [...new Set([...Object.keys(links.exports), ...starred.filter((name) => name !== "default")])];
  }

  private bindExports(module: LoadedModule): void {
    const { scope, aliases, namespace } = module;
    const { links } = module.version;
    for (const name of aliases.splice(0)) delete scope[name];
    const alias = (name: string, get: () => unknown): void =>
      expose(scope, aliases[aliases.push(name) - 1], get);

    for (const star of links.stars) {
      const view = this.viewOf(links.imports[star]);
      for (const name of this.exportsOf(links.imports[star], new Set([module.version.id])))
        if (name !== "default" && !Object.hasOwn(links.exports, name)) alias(name, () => view[name]);
    }

    for (const [name, link] of Object.entries(links.exports)) {
      if ("slot" in link) {
        if (link.slot !== name) alias(name, () => scope[link.slot]);
        continue;
      }
      const [target, theirs] = [links.imports[link.from], link.name];
      const view = this.viewOf(target);
      alias(name, theirs === undefined ? () => this.namespaceOf(target) : () => view[theirs]);
    }
    if (namespace) this.fillNamespace(module, namespace);
  }
}
