import type { SiteOutline } from "./program";

const NAME = /#?[\p{ID_Continue}$]+/gu;

function namesOf({ parameters, values }: SiteOutline): string[] {
  return [...parameters, ...values.map(({ name }) => name)];
}

/** The names that one edit has changed, so that renaming a thing neither loses its value nor counts as new code. */
export class Renames {
  private readonly all = new Map<string, string>();

  /** By its new name, what each variable or field of the site was called. One that is gone has given its place to one that is new. */
  learn(before: SiteOutline, after: SiteOutline): Map<string, string> {
    const [olds, news] = [namesOf(before), namesOf(after)];
    const [gone, come] = [
      olds.filter((name) => !news.includes(name)),
      news.filter((name) => !olds.includes(name)),
    ];
    const textOf = ({ values }: SiteOutline, name: string) =>
      values.find((value) => value.name === name)?.text ?? "(given)";

    const found = new Map<string, string>();
    for (const name of come) {
      const old = olds[news.indexOf(name)];
      if (name && old && gone.includes(old) && this.sameText(textOf(before, old), textOf(after, name)))
        found.set(name, old);
    }
    for (const [name, old] of found) this.all.set(old, name);

    for (const [index, { name }] of before.members.entries()) {
      const next = after.members[index]?.name;
      const isRenamed =
        !after.members.some((member) => member.name === name) &&
        !before.members.some((member) => member.name === next);
      if (isRenamed && next !== undefined) this.all.set(String(name), String(next));
    }
    return found;
  }

  add(old: string, name: string): void {
    this.all.set(old, name);
  }

  readonly sameText = (before: string, after: string): boolean => {
    if (before === after) return true;
    if (this.all.size === 0 || before.replace(NAME, "") !== after.replace(NAME, "")) return false;

    const names = after.match(NAME) ?? [];
    return (before.match(NAME) ?? []).every(
      (name, index) => name === names[index] || this.all.get(name) === names[index],
    );
  };
}
