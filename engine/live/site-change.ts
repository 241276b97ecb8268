// What one edit does to what one site has made: its scopes, its classes or their instances.
import { TICKS_PER_SECOND } from "../base/clock";
import type { Census, Home } from "./census";
import { addMember, removeMember } from "./classes";
import { Merge } from "./merge";
import type { Excerpt, MemberOutline, SiteOutline, ValueOutline } from "./program";
import type { Renames } from "./renames";
import { realize } from "./shapes";
import { IN_SETUP, type ModuleVersion, type Site, UNSET } from "./site";
import type { Verdict } from "./verdict";

/** Code that has run this lately is taken to be running still, so that an edit to it shows by itself. */
const LATELY_TICKS = TICKS_PER_SECOND;

export interface EditContext {
  census: Census;
  renames: Renames;
  verdict: Verdict;
  tick: number;
}

export class SiteChange {
  private readonly before: SiteOutline;
  private readonly oldVersion: ModuleVersion;
  private readonly ranAt: Site["ranAt"];
  private readonly homes: Home[];
  private readonly renamed: Map<string, string>;
  /** By the new value, what the old build gives for it in each home. */
  private readonly oldShapes = new Map<ValueOutline, unknown[]>();

  /** It is made while the site still has its old code. */
  constructor(
    private readonly site: Site,
    private readonly after: SiteOutline,
    private readonly context: EditContext,
  ) {
    this.before = site.outline;
    this.oldVersion = site.version;
    this.ranAt = site.ranAt;
    this.homes = context.census.homesOf(site);
    this.renamed = this.before === after ? new Map() : context.renames.learn(this.before, after);
  }

  get changesValues(): boolean {
    return this.firstDifference(this.before.values, this.after.values) !== undefined;
  }

  private get isOfClass(): boolean {
    return ["constructor", "fields", "statics"].includes(this.after.kind);
  }

  private get ranOnce(): boolean {
    return this.after.kind === "module" || this.ranAt === IN_SETUP;
  }

  private get ranLately(): boolean {
    return !this.ranOnce && (this.ranAt ?? -Infinity) >= this.context.tick - LATELY_TICKS;
  }

  /** Works out the old build's values, before anything that they depend on has changed. */
  readOldValues(withDerived: boolean): void {
    if (this.before.kind === "generator") return;

    const { shapes } = this.oldVersion.codes[this.site.index];
    for (const value of this.after.values) {
      const old = this.oldValueOf(value);
      const isTouched = old && (old.text !== value.text || (old !== value && value.text.includes("=>")));
      if (!old || !value.name || !(isTouched || (withDerived && value.isDerived))) continue;

      const shape = shapes[this.before.values.indexOf(old)];
      this.oldShapes.set(
        value,
        this.homes.map(({ holder, scope }) => attempt(() => shape(holder, scope))),
      );
    }
  }

  /** Gives the live classes their new members, and moves renamed values. None of the cart's code runs. */
  prepare(): void {
    const { site, before, after, oldVersion } = this;
    if (before === after) return;

    const has = (
      members: MemberOutline[],
      { sites }: ModuleVersion,
      wanted: MemberOutline,
      its: ModuleVersion,
    ): boolean =>
      members.some(
        (one) =>
          one.name === wanted.name &&
          one.kind === wanted.kind &&
          one.isStatic === wanted.isStatic &&
          sites[one.site] === its.sites[wanted.site],
      );
    for (const scope of after.kind === "class" ? this.context.census.classesAt(site) : []) {
      for (const member of before.members)
        if (!has(after.members, site.version, member, oldVersion)) removeMember(scope, member);
      for (const member of after.members)
        if (!has(before.members, oldVersion, member, site.version)) addMember(scope, member, site.version);
    }

    const { shapes } = site.version.codes[site.index];
    for (const { holder, scope } of this.homes) {
      for (const [name, old] of this.renamed) holder[this.keyOf(name)] = holder[this.keyOf(old)];
      if (this.isOfClass) continue;

      // A function can be called from above its declaration.
      for (const [index, value] of after.values.entries()) {
        if (this.oldValueOf(value)) continue;
        if (value.text === "=>") holder[value.name] = shapes[index](holder, scope);
        else delete holder[value.name];
      }
    }
  }

  apply(): void {
    const { site, after, homes } = this;
    const { shapes } = site.version.codes[site.index];

    for (const [place, { holder, scope }] of homes.entries()) {
      const lacks = (value: ValueOutline): boolean => this.lacks(holder, value);
      const runsNew =
        this.isOfClass ||
        site.ranInSetup ||
        after.kind === "module" ||
        after.values.some((value) => value.isShared && lacks(value));

      for (const [index, value] of after.values.entries()) {
        const [key, old] = [this.keyOf(value.name), this.oldShapes.get(value)];
        if (runsNew && lacks(value)) {
          const made = realize(shapes[index](holder, scope));
          if (value.name) holder[key] = made;
        } else if (old && old[place] !== UNSET && holder[key] !== UNSET && Object.hasOwn(holder, key)) {
          const shape = attempt(
            () => shapes[index](holder, scope),
            this.oldValueOf(value)?.text === value.text,
          );
          const merge = new Merge(this.context.renames);
          if (shape !== UNSET) merge.value(holder, key, old[place], shape, value.isConstant);
          this.report(value, merge);
        }
      }
    }
  }

  /** Notes the code that has changed, and will not run again for what it has already made. */
  judge(): void {
    const { site, before, after, homes } = this;
    const { verdict, census } = this.context;
    if (this.ranOnce) for (const statement of after.statements) verdict.noteReader(site, statement);
    if (before === after || after.kind === "enum" || after.kind === "block") return;

    const valuesWentIn = homes.length > 0 && after.kind !== "generator";
    const line =
      this.firstDifference(before.statements, after.statements) ??
      (valuesWentIn ? undefined : this.firstDifference(before.values, after.values));
    // A generator that is under way keeps its old code, however lately it began.
    if (line === undefined || (this.ranLately && after.kind !== "generator")) return;

    if (after.kind === "generator") census.running.has(site) && verdict.miss(site, line, false);
    else if (this.isOfClass) (homes.length > 0 || this.ranOnce) && verdict.miss(site, line, true);
    else if (this.ranOnce || homes.length > 0) verdict.miss(site, line, this.ranOnce);
  }

  private keyOf(name: string): PropertyKey {
    return this.isOfClass ? this.site.version.sites[this.after.parent].keyOf(name) : name;
  }

  private oldValueOf(value: ValueOutline): ValueOutline | undefined {
    if (this.before === this.after) return value;

    const name = this.renamed.get(value.name) ?? value.name;
    return this.before.values.find(
      (old) => old.name === name && (name !== "" || this.context.renames.sameText(old.text, value.text)),
    );
  }

  private lacks(holder: Home["holder"], value: ValueOutline): boolean {
    if (value.name === "") return this.site.ranInSetup && !this.oldValueOf(value);
    if (this.isOfClass) return !this.oldValueOf(value) && holder[this.keyOf(value.name)] === undefined;
    return value.name !== "$$result" && !Object.hasOwn(holder, value.name);
  }

  private report(value: ValueOutline, { written, refused, passedOver }: Merge): void {
    const { site, ranOnce } = this;
    const { verdict, renames } = this.context;
    const isEdited = !renames.sameText(this.oldValueOf(value)?.text ?? "", value.text);

    for (const path of this.isOfClass ? [] : [...written, ...refused]) verdict.noteChange(site, value, path);
    for (const [path, text] of ranOnce && !this.isOfClass ? passedOver : [])
      verdict.noteReader(site, { text, line: lineOf(value, path) });

    for (const path of this.ranLately ? [] : refused) {
      const line = lineOf(value, path);
      if (isEdited) verdict.miss(site, line, ranOnce || this.isOfClass);
      else if (ranOnce && !this.isOfClass) verdict.missDerived(site, { text: value.text, line });
    }
  }

  /** The line of the first excerpt that is not as it was. */
  private firstDifference(before: readonly Excerpt[], after: readonly Excerpt[]): number | undefined {
    if (before === after) return undefined;

    const { sameText } = this.context.renames;
    const changed = after.find(
      ({ text }, index) => index >= before.length || !sameText(before[index].text, text),
    );
    return (
      changed?.line ?? (before.length > after.length ? (after.at(-1)?.line ?? this.after.line) : undefined)
    );
  }
}

function lineOf({ line, lines }: ValueOutline, path: string): number {
  const parts = path.split(".");
  return (
    parts.map((_, dropped) => lines?.[parts.slice(0, parts.length - dropped).join(".")]).find(Boolean) ?? line
  );
}

/** A shape may read what has since gone, and then there is nothing to compare. One that was just written must work. */
function attempt(shape: () => unknown, mayFail = true): unknown {
  try {
    return shape();
  } catch (error) {
    if (mayFail) return UNSET;
    throw error;
  }
}
