import { holding, SCOPE } from "../base/holding";
import type { CartModule, Links, SiteOutline } from "./program";

export { holding, SCOPE };

/** On a function of the cart's: where it was written. */
export const SITE = Symbol("site");

/** What a variable holds until its declaration has run. */
export const UNSET = Symbol("unset");

/** What `ranAt` is for code that has not run since the cart's setup. */
export const IN_SETUP = -1;

export type Holder = Record<PropertyKey, unknown>;
export type Callable = (...values: unknown[]) => unknown;
export type Closure = Callable & { [SCOPE]?: object; [SITE]?: Site };

/** The variables of one run of a function or a block. */
export interface ScopeObject extends Holder {
  $$at: Site;
}

/** What the compiler printed for a site. */
export interface SiteCode {
  make(scope?: ScopeObject, heritage?: unknown): Closure;
  run(self: unknown, scope: unknown): unknown;
  /** One for each of the outline's values. */
  shapes: ((self: unknown, scope: ScopeObject) => unknown)[];
}

/** One build of a module, as it was evaluated. */
export class ModuleVersion {
  /** Missing until the script has been evaluated. */
  codes: SiteCode[] = [];
  /** Whether it is the one that its module has now. */
  isCurrent = true;
  readonly links: Links;

  constructor(
    readonly id: string,
    public source: CartModule,
    public outlines: SiteOutline[],
    readonly sites: Site[],
  ) {
    this.links = JSON.parse(source.links);
  }

  install(): void {
    for (const [index, site] of this.sites.entries()) site.use(this, index);
  }
}

/** A function or a class as it stands in the source. Every closure calls through it, so an edit reaches them all. */
export class Site {
  run!: SiteCode["run"];
  make!: SiteCode["make"];
  /** The tick in which it last ran. */
  ranAt: number | undefined = undefined;
  ranInSetup = false;
  version!: ModuleVersion;
  index = 0;

  private privateKeys?: Map<string, symbol>;

  get outline(): SiteOutline {
    return this.version.outlines[this.index];
  }

  use(version: ModuleVersion, index: number): void {
    this.version = version;
    this.index = index;
    this.run = version.codes[index].run;
    this.make = version.codes[index].make;
  }

  /** The key of a class's member. A private one's is a symbol. */
  keyOf(name: string): PropertyKey {
    if (!name.startsWith("#")) return name;

    this.privateKeys ??= new Map();
    const key = this.privateKeys.get(name) ?? Symbol(name);
    this.privateKeys.set(name, key);
    return key;
  }
}

export function isObject(value: unknown): value is Holder {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}
