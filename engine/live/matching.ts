// Which site of a module's new build is which of the old.
import type { SiteOutline } from "./program";

/** A function may become a generator and back, since a closure is the same for both. */
function familyOf({ kind }: SiteOutline): string {
  return kind === "generator" || kind === "enum" ? "function" : kind;
}

function childrenByParent(outlines: readonly SiteOutline[]): number[][] {
  const children = outlines.map((): number[] => []);
  for (const [index, { parent }] of outlines.entries()) children[parent]?.push(index);
  return children;
}

function wordsOf({ statements, values, parameters }: SiteOutline): Set<string> {
  return new Set(
    [...statements, ...values].flatMap(({ text }) => text.match(/[\w$]+/g) ?? []).concat(parameters),
  );
}

function likeness(first: SiteOutline, second: SiteOutline): number {
  const [ours, theirs] = [wordsOf(first), wordsOf(second)];
  const shared = [...ours].filter((word) => theirs.has(word)).length;
  return shared / Math.max(1, ours.size + theirs.size - shared);
}

class Siblings {
  /** By the new site, the old. */
  readonly pairs = new Map<number, number>();

  constructor(
    private readonly before: readonly SiteOutline[],
    private readonly after: readonly SiteOutline[],
    private readonly olds: readonly number[],
    private readonly news: readonly number[],
  ) {}

  match(): Map<number, number> {
    const { before, after } = this;
    const name = (outline: SiteOutline): string => `${familyOf(outline)} ${outline.key}`;

    this.eachGroup(name, (olds, news) => {
      const hashes = (sites: number[], outlines: readonly SiteOutline[]) =>
        String(sites.map((site) => outlines[site].hash).sort());
      const isReordered = olds.length > 1 && hashes(olds, before) === hashes(news, after);
      if (olds.length === news.length && !isReordered) this.pairInOrder(olds, news);
    });
    this.eachGroup((outline) => `${name(outline)} ${outline.hash}`, this.pairInOrder);
    this.eachGroup(name, this.pairByLikeness);

    // What is left has been renamed, or moved to another variable or call.
    this.eachGroup((outline) => `${familyOf(outline)} ${outline.hash}`, this.pairInOrder);
    this.eachGroup(familyOf, (olds, news) => {
      for (const site of news) {
        const old = this.olds[this.news.indexOf(site)];
        if (this.olds.length === this.news.length && olds.includes(old)) this.pairs.set(site, old);
      }
    });
    return this.pairs;
  }

  private eachGroup(
    label: (outline: SiteOutline) => string,
    pair: (olds: number[], news: number[]) => void,
  ): void {
    const taken = new Set(this.pairs.values());
    const groups = new Map<string, [number[], number[]]>();
    const groupOf = (outline: SiteOutline): [number[], number[]] => {
      const name = label(outline);
      if (!groups.has(name)) groups.set(name, [[], []]);
      return groups.get(name) as [number[], number[]];
    };

    for (const site of this.olds) if (!taken.has(site)) groupOf(this.before[site])[0].push(site);
    for (const site of this.news) if (!this.pairs.has(site)) groupOf(this.after[site])[1].push(site);
    for (const [olds, news] of groups.values()) pair(olds, news);
  }

  private readonly pairInOrder = (olds: number[], news: number[]): void => {
    for (const [index, site] of news.slice(0, olds.length).entries()) this.pairs.set(site, olds[index]);
  };

  private readonly pairByLikeness = (olds: number[], news: number[]): void => {
    const candidates = olds
      .flatMap((old) =>
        news.map((site) => ({ old, site, score: likeness(this.before[old], this.after[site]) })),
      )
      .sort((first, second) => second.score - first.score);

    const taken = new Set<number>();
    for (const { old, site } of candidates) {
      if (taken.has(old) || this.pairs.has(site)) continue;
      taken.add(old);
      this.pairs.set(site, old);
    }
  };
}

/** For each new site, the number of the old one that it continues. Only sites in the same surroundings match. */
export function matchSites(
  before: readonly SiteOutline[],
  after: readonly SiteOutline[],
): Map<number, number> {
  const [olds, news] = [childrenByParent(before), childrenByParent(after)];
  const pairs = new Map([[0, 0]]);

  for (const [site, old] of pairs) {
    if (news[site].length === 0) continue;
    for (const pair of new Siblings(before, after, olds[old], news[site]).match()) pairs.set(...pair);
  }
  return pairs;
}
