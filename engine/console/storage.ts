/** JSON texts, by key. */
export type SavedData = Record<string, string>;

/** Of all the keys and their JSON texts together. A browser gives a site little more. */
export const MOST_SAVED_CHARACTERS = 5_000_000;

const sizeOf = (key: string, text?: string): number => (text === undefined ? 0 : key.length + text.length);

/**
 * Saved data, which outlives the game's window. A value is anything that JSON can hold. The keys and the
 * values' JSON may come to 5,000,000 characters in all.
 *
 * @example
 * const best = game.storage.get("best", 0);
 * if (score > best) game.storage.set("best", score);
 */
export class GameStorage {
  private readonly texts: Map<string, string>;
  private size = 0;
  private changed = false;

  /** @internal */
  constructor(saved: SavedData) {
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
      return text === undefined ? fallback : JSON.parse(text);
    } catch {
      return fallback;
    }
  }

  /**
   * Saves a copy of the value: changing it afterwards needs another `set`. Undefined removes the key.
   * Throws a RangeError, and keeps what was saved before, if the data would grow past 5,000,000 characters.
   */
  set(key: string, value: unknown): void {
    const name = String(key);
    const text: string | undefined = JSON.stringify(value);
    if (text === undefined && value !== undefined) {
      throw new TypeError(`"${name}" cannot be saved: JSON does not hold a ${typeof value}.`);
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
