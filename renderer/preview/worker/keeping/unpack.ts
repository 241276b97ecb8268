import { Surface } from "../../../../engine/graphics/surface";
import type { KeptObject, KeptState, KeptValue } from "../../messages/kept-value";
import { classNameOf } from "./pack";

type Fields = Record<string, unknown>;

/** What a kept object is called in the new build, for each kind that has no class name of its own. */
const BUILT_IN = { array: "Array", set: "Set", map: "Map", copy: "" };

/**
 * Pours kept values into a new build's. An object that the new build made at the same place is filled
 * in, so it keeps its methods, closures and new fields. Any other is made from the class of its name.
 */
export class Unpacker {
  private readonly made = new Map<number, object>();
  private readonly filled = new Set<object>();
  private readonly pending: (() => void)[] = [];
  private shared: ReadonlyMap<string, object> = new Map();
  private sharedObjects = new Set<object>();

  constructor(
    private readonly state: KeptState,
    /** Prototypes by class name. Those met in the new build's values are added. */
    private readonly classes: Map<string, object>,
  ) {}

  /** `fresh` as the last build left it, or as it is if that kept nothing of this name and kind. */
  restore(name: string, fresh: object, shared: ReadonlyMap<string, object>): object {
    const kept = this.state.values.find(([other]) => other === name)?.[1];
    if (kept?.is !== "object" || this.nameOf(this.state.objects[kept.id]) !== classNameOf(fresh))
      return fresh;

    this.shared = shared;
    this.sharedObjects = new Set(shared.values());
    this.learnClasses(fresh);

    const restored = this.unpack(kept, fresh) as object;
    for (const fill of this.pending) fill();
    this.pending.length = 0;
    return restored;
  }

  private nameOf(kept: KeptObject): string {
    if (kept.type === "copy") return classNameOf(kept.value);
    return "className" in kept ? kept.className : BUILT_IN[kept.type];
  }

  private learnClasses(root: object): void {
    const seen = new Set([root]);
    for (const object of seen) {
      if (this.sharedObjects.has(object) || object instanceof Surface || ArrayBuffer.isView(object)) continue;

      this.classes.set(classNameOf(object), Object.getPrototypeOf(object) ?? Object.prototype);
      const held =
        object instanceof Map || object instanceof Set ? [...object.values()] : Object.values(object);
      for (const value of held) if (typeof value === "object" && value !== null) seen.add(value);
    }
  }

  private unpack(kept: KeptValue, fresh: unknown): unknown {
    if (kept.is === "plain") return kept.value;
    if (kept.is === "own") return fresh;
    if (kept.is === "shared") return this.shared.get(kept.name) ?? fresh;

    const known = this.made.get(kept.id);
    if (known) return known;

    const description = this.state.objects[kept.id];
    const object = this.isFillable(fresh, description) ? fresh : this.blank(description);
    this.made.set(kept.id, object);
    this.filled.add(object);
    this.pending.push(() => this.fill(object, description));
    return object;
  }

  private isFillable(fresh: unknown, kept: KeptObject): fresh is object {
    if (typeof fresh !== "object" || fresh === null || kept.type === "copy") return false;
    const taken = this.filled.has(fresh) || this.sharedObjects.has(fresh) || Object.isFrozen(fresh);
    return !taken && classNameOf(fresh) === this.nameOf(kept);
  }

  private blank(kept: KeptObject): object {
    if (kept.type === "copy") return kept.value;
    if (kept.type === "map") return new Map();
    if (!("className" in kept)) return kept.type === "set" ? new Set() : [];

    const prototype = this.classes.get(kept.className);
    if (kept.type === "fields") return Object.create(prototype ?? Object.prototype);
    return Object.setPrototypeOf(new Surface(1, 1), prototype ?? Surface.prototype);
  }

  private fill(object: object, kept: KeptObject): void {
    if (kept.type === "surface" && object instanceof Surface) object.load(kept.picture);

    if ("fields" in kept) {
      for (const [key, field] of kept.fields) {
        const value = this.unpack(field, Object.hasOwn(object, key) ? (object as Fields)[key] : undefined);
        Reflect.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
      }
    } else if (kept.type === "array" && Array.isArray(object)) {
      const fresh = object.splice(0);
      for (const [index, item] of kept.items.entries()) object.push(this.unpack(item, fresh[index]));
    } else if (kept.type === "set" && object instanceof Set) {
      object.clear();
      for (const item of kept.items) object.add(this.unpack(item, undefined));
    } else if (kept.type === "map" && object instanceof Map) {
      const fresh = new Map(object);
      object.clear();
      for (const [keptKey, value] of kept.entries) {
        const key = this.unpack(keptKey, undefined);
        object.set(key, this.unpack(value, fresh.get(key)));
      }
    }
  }
}
