// What is alive in the game, by the site that made it.

import type { ClassScope } from "./classes";
import { Frame } from "./generators";
import { proxyParts } from "./open-objects";
import type { Closure } from "./site";
import { type Holder, type ScopeObject, SITE, Site } from "./site";

/** Where a site's values are: in a scope's own object, or in an instance of the class whose scope it is. */
export interface Home {
  holder: Holder;
  scope: ScopeObject;
}

function addTo<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

export class Census {
  /** The sites that have a closure, or a generator that has not ended. */
  readonly held = new Set<Site>();
  readonly running = new Set<Site>();

  private readonly scopes = new Map<Site, ScopeObject[]>();
  private readonly byPrototype = new Map<object, Holder[]>();

  constructor(objects: Iterable<object>) {
    for (const object of objects) {
      if (proxyParts.has(object)) continue;

      const site =
        typeof object === "function" ? (object as Closure)[SITE] : (object as Partial<ScopeObject>).$$at;
      if (object instanceof Frame) object.state === "waiting" && this.running.add(object.site);
      else if (site instanceof Site && typeof object === "function") this.held.add(site);
      else if (site instanceof Site) addTo(this.scopes, site, object as ScopeObject);
      else if (!Object.hasOwn(object, "constructor"))
        addTo(this.byPrototype, Object.getPrototypeOf(object), object as Holder);
    }
  }

  classesAt(site: Site): ClassScope[] {
    return (this.scopes.get(site) ?? []).filter((scope): scope is ClassScope => scope.$$class !== undefined);
  }

  homesOf(site: Site): Home[] {
    const { kind, parent } = site.outline;
    if (kind !== "constructor" && kind !== "fields" && kind !== "statics")
      return (this.scopes.get(site) ?? []).map((scope) => ({ holder: scope, scope }));

    return this.classesAt(site.version.sites[parent]).flatMap((scope) => {
      const holders =
        kind === "statics" ? [scope.$$class as unknown as Holder] : this.instancesOf(scope.$$class.prototype);
      return holders.map((holder) => ({ holder, scope }));
    });
  }

  private instancesOf(prototype: object): Holder[] {
    const isKin = (other: object): boolean =>
      other === prototype || Object.prototype.isPrototypeOf.call(prototype, other);
    return [...this.byPrototype].flatMap(([other, instances]) => (isKin(other) ? instances : []));
  }
}
