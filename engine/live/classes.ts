import type { MemberOutline } from "./program";
import { type Closure, type Holder, type ModuleVersion, SCOPE, type ScopeObject, SITE } from "./site";

export interface ClassScope extends ScopeObject {
  $$class: Closure & { prototype: Holder };
  /** Its computed names, in order. */
  $$names: PropertyKey[];
}

function placeOf(scope: ClassScope, { name, isStatic }: MemberOutline): [object, PropertyKey] {
  const key = typeof name === "number" ? scope.$$names[name] : scope.$$at.keyOf(name);
  return [isStatic ? scope.$$class : scope.$$class.prototype, key];
}

export function addMember(scope: ClassScope, member: MemberOutline, { sites }: ModuleVersion): void {
  const closure = sites[member.site].make(scope);
  const content = member.kind === "method" ? { value: closure, writable: true } : { [member.kind]: closure };
  Reflect.defineProperty(...placeOf(scope, member), { ...content, configurable: true, enumerable: false });
}

export function removeMember(scope: ClassScope, member: MemberOutline): void {
  const [holder, key] = placeOf(scope, member);
  const { get, set } = Reflect.getOwnPropertyDescriptor(holder, key) ?? {};
  if (member.kind !== "method" && get && set)
    Reflect.defineProperty(holder, key, { [member.kind]: undefined });
  else Reflect.deleteProperty(holder, key);
}

export function defineClass(scope: ClassScope, heritage: unknown, names: PropertyKey[]): unknown {
  const site = scope.$$at;
  const { version, index } = site;
  scope.$$class = Object.assign(site.make(scope, heritage), {
    [SCOPE]: scope,
    [SITE]: site,
  }) as ClassScope["$$class"];
  scope.$$names = names;
  for (const member of site.outline.members) addMember(scope, member, version);

  let statics = index + 1;
  while (version.outlines[statics].kind !== "statics" || version.outlines[statics].parent !== index)
    statics++;
  version.sites[statics].run(scope.$$class, scope);
  return scope.$$class;
}

/** `super.name` as something that can be read and assigned. */
export function superReference(parent: object, key: PropertyKey, self: unknown): { value: unknown } {
  return {
    get value() {
      return Reflect.get(parent, key, self);
    },
    set value(value) {
      Reflect.set(parent, key, value, self);
    },
  };
}
