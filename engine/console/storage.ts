import { readSaved } from "./saving/read-saved";
import { MOST_SAVED_CHARACTERS } from "./saving/saved-text";
import { writeSaved } from "./saving/write-saved";

/** Texts, by key. `saving/saved-text.ts` says how they are written. */
export type SavedData = Record<string, string>;

/** A save of many objects may have the same fault in each. */
const MOST_WARNINGS = 10;

const sizeOf = (key: string, text?: string): number => (text === undefined ? 0 : key.length + text.length);

/**
 * Saved data, which outlives the game's window. It keeps what JSON can hold, and `Set`, `Map`, typed arrays,
 * `Vec`, `Random`, `Infinity` and `NaN`. An object of any other class comes back as its fields alone. The keys
 * and the values' text may come to 5,000,000 characters in all.
 *
 * @example
 * const best = game.storage.get("best", 0);
 * if (score > best) game.storage.set("best", score);
 */
export class GameStorage {
  private readonly texts: Map<string, string>;
  private size = 0;
  private changed = false;
  private readonly warnings = new Set<string>();

  /** @internal */
  constructor(
    saved: SavedData,
    private readonly game: { warn?(message: string): boolean } = {},
  ) {
    this.texts = new Map(Object.entries(saved));
    for (const [key, text] of this.texts) this.size += sizeOf(key, text);
  }

  /** A copy of the value saved under a key, or `fallback` if there is none. */
  get<Value>(key: string, fallback: Value): Value;
  /** A copy of the value saved under a key, or undefined if there is none. */
  get<Value = unknown>(key: string): Value | undefined;
  get(key: string, fallback?: unknown): unknown {
    try {
      const text = this.texts.get(String(key));
      return text === undefined ? fallback : readSaved(text);
    } catch {
      return fallback;
    }
  }

  /**
   * Saves a copy of the value: changing it afterwards needs another `set`. Undefined removes the key.
   * Throws a TypeError for a value that cannot be kept, such as one that holds itself, and a RangeError if the
   * data would grow past 5,000,000 characters. What was saved before then stays.
   */
  set(key: string, value: unknown): void {
    const name = String(key);
    const { text, losses } = writeSaved(name, value);
    for (const loss of losses) {
      if (this.warnings.has(loss) || this.warnings.size >= MOST_WARNINGS) continue;
      if (this.game.warn?.(loss)) this.warnings.add(loss);
    }

    // Data that was stored before there was a limit may be over it, and has to be able to shrink.
    const before = this.texts.get(name);
    const size = this.size - sizeOf(name, before) + sizeOf(name, text);
    if (size > Math.max(this.size, MOST_SAVED_CHARACTERS)) {
      throw new RangeError(
        `"${name}" cannot be saved: the saved data would be ${size} characters, and the limit is ${MOST_SAVED_CHARACTERS}. Save less, or remove other keys.`,
      );
    }

    this.size = size;
    this.changed ||= text !== before;
    if (text === undefined) this.texts.delete(name);
    else this.texts.set(name, text);
  }

  /** Forgets one key. */
  remove(key: string): void {
    this.set(key, undefined);
  }

  /** Forgets every key. */
  clear(): void {
    for (const key of this.keys()) this.remove(key);
  }

  /** The keys that hold a value, sorted. */
  keys(): string[] {
    return [...this.texts.keys()].sort();
  }

  /** @internal All of the data, if it changed since the last call. */
  takeChanges(): SavedData | undefined {
    if (!this.changed) return undefined;

    this.changed = false;
    return this.all();
  }

  /** @internal */
  all(): SavedData {
    return Object.fromEntries(this.texts);
  }
}
