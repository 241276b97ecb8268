// Which lines of an edit have not taken effect.
import type { Excerpt, ValueOutline } from "./program";
import type { Site } from "./site";

export interface Miss {
  file: string;
  line: number;
  /** False where the edit has done its work too, as when a constant that is read at every tick was also copied once. */
  wantsReplay: boolean;
}

interface ChangedValue {
  site: Site;
  /** As code would write it, such as "TUNING.lives". */
  path: string;
  /** Whether only code that has already run reads it, as with a starting position. */
  isSpent: boolean;
}

function mentions(text: string, path: string): boolean {
  const isPart = (character = ""): boolean => /[\w$]/.test(character);
  for (let at = text.indexOf(path); at >= 0; at = text.indexOf(path, at + 1)) {
    if (!isPart(text[at - 1]) && text[at - 1] !== "." && !isPart(text[at + path.length])) return true;
  }
  return false;
}

export class Verdict {
  private readonly found = new Map<string, Miss>();
  private readonly changed: ChangedValue[] = [];
  private readonly readers: { site: Site; excerpt: Excerpt }[] = [];

  miss(site: Site, line: number, wantsReplay: boolean): void {
    this.missIn(site.version.id, line, wantsReplay);
  }

  missIn(file: string, line: number, wantsReplay: boolean): void {
    const key = `${file}:${line}`;
    this.found.set(key, {
      file,
      line,
      wantsReplay: wantsReplay || this.found.get(key)?.wantsReplay === true,
    });
  }

  /** For a value that is worked out from one that has changed, and that the game has changed too. */
  missDerived(site: Site, excerpt: Excerpt): void {
    this.miss(site, excerpt.line, false);
    this.noteReader(site, excerpt);
  }

  noteChange(site: Site, { name, isShared }: ValueOutline, path: string): void {
    this.changed.push({ site, path: name + path, isSpent: !isShared && path === "" });
  }

  /** For code that has run, and will not again. It has missed the edit if it read a value that has changed. */
  noteReader(site: Site, excerpt: Excerpt): void {
    this.readers.push({ site, excerpt });
  }

  /** Those that want a replay come first. */
  misses(): Miss[] {
    for (const { site, path, isSpent } of this.changed) {
      const isSeenFrom = (reader: Site): boolean =>
        isSpent ? reader === site : reader.version === site.version || site.index === 0;
      for (const reader of this.readers) {
        if (isSeenFrom(reader.site) && mentions(reader.excerpt.text, path))
          this.miss(reader.site, reader.excerpt.line, isSpent);
      }
    }
    return [...this.found.values()].sort(
      (first, second) => Number(second.wantsReplay) - Number(first.wantsReplay),
    );
  }
}
