// Brings a change in what a variable starts as to the value that the game has now.
import type { Renames } from "./renames";
import { describes, isAccessor, isFresh, Opaque, partOf, realize, thawed } from "./shapes";
import { type Holder, isObject } from "./site";

/** Each path is from the variable, such as ".jump.speed". */
export class Merge {
  readonly written: string[] = [];
  /** Where the source has changed, but so has the game, or the value cannot be worked out again. */
  readonly refused: string[] = [];
  /** The code that was passed over because it might have effects, by path. */
  readonly passedOver = new Map<string, string>();

  constructor(private readonly renames: Renames) {}

  /** A constant that is no object is worked out again even if that takes a call: nothing else can have changed it. */
  value(holder: Holder, key: PropertyKey, before: unknown, after: unknown, isConstant = false): void {
    const isRedone =
      isConstant && before instanceof Opaque && !isObject(holder[key]) && !this.same(before, after);
    if (isRedone) this.write(holder, key, after, "");
    else this.part(holder, key, before, after, "");
  }

  private same(shape: unknown, other: unknown): boolean {
    return describes(shape, other, this.renames.sameText);
  }

  private part(holder: Holder, key: PropertyKey, before: unknown, after: unknown, path: string): void {
    const live = partOf(holder, key);
    const areAlike =
      isFresh(before) &&
      isFresh(after) &&
      isObject(live) &&
      new Set([before, after, live].map(Array.isArray)).size === 1;

    if (areAlike && Array.isArray(before) && Array.isArray(after) && before.length !== after.length)
      this.list(live, before, after, path);
    else if (areAlike) this.fields(live, before, after, path);
    else if (this.same(before, after)) after instanceof Opaque && this.passedOver.set(path, after.text);
    else if (!isAccessor(holder, key) && this.same(before, live)) this.write(holder, key, after, path);
    else if (!this.same(after, live)) this.refused.push(path);
  }

  private write(holder: Holder, key: PropertyKey, shape: unknown, path: string): void {
    (Reflect.set(holder, key, realize(shape)) ? this.written : this.refused).push(path);
  }

  private fields(object: Holder, before: Holder, after: Holder, path: string): void {
    const [live, olds] = [thawed(object), Object.keys(before)];

    for (const [index, key] of Object.keys(after).entries()) {
      const [inner, old] = [`${path}.${key}`, olds[index]];
      if (isAccessor(after, key)) {
        if (!this.same(partOf(after, key), partOf(object, key))) this.define(object, key, after, inner);
      } else if (Object.hasOwn(before, key)) {
        this.part(live, key, partOf(before, key), after[key], inner);
      } else if (!Object.isExtensible(object)) {
        this.refused.push(inner);
      } else if (
        old !== undefined &&
        !Object.hasOwn(after, old) &&
        this.same(partOf(before, old), after[key])
      ) {
        this.renames.add(old, key);
        live[key] = live[old];
        delete live[old];
      } else if (!Object.hasOwn(live, key)) {
        this.write(live, key, after[key], inner);
      }
    }

    for (const key of olds) {
      if (!Object.hasOwn(after, key) && this.same(partOf(before, key), partOf(object, key)))
        Reflect.deleteProperty(object, key);
    }
  }

  private define(object: Holder, key: string, from: Holder, path: string): void {
    const isDone = Reflect.defineProperty(
      object,
      key,
      Object.getOwnPropertyDescriptor(from, key) as PropertyDescriptor,
    );
    (isDone ? this.written : this.refused).push(path);
  }

  /** Items have been added or taken away. Those at either end that are as they were stay the same objects. */
  private list(live: Holder, before: unknown[], after: unknown[], path: string): void {
    const shortest = Math.min(before.length, after.length);
    let [start, end] = [0, 0];
    while (start < shortest && this.same(before[start], after[start])) start++;
    while (start + end < shortest && this.same(before.at(-1 - end), after.at(-1 - end))) end++;

    const replaced = before.slice(start, before.length - end);
    const isUntouched =
      live.length === before.length && replaced.every((item, index) => this.same(item, live[start + index]));
    if (!Array.isArray(live) || !isUntouched || Object.isFrozen(live)) {
      this.refused.push(`${path}.${start}`);
      return;
    }

    live.splice(start, replaced.length, ...after.slice(start, after.length - end).map(realize));
    this.written.push(path);
  }
}
