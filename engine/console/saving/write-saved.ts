// Carts have always been free to save objects with parts that JSON passes over, so such a part is refused only
// where nothing of the value could be kept, or where JSON itself refuses. Elsewhere it is left out, and told of.
import { Random } from "../../math/random";
import { Vec } from "../../math/vec";
import { MOST_SAVED_CHARACTERS, TYPED_ARRAYS, TYPED_MARK } from "./saved-text";

/** Built-in objects whose contents cannot be read, or have no form in saved data. */
const OPAQUE = /^(Weak\w+|Promise|RegExp|\w*ArrayBuffer|DataView|\w*Generator|.*Iterator.*)$/;

const typeOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** A key, an index, or a step into a Set or a Map as code would write it. */
type Step = string | number | { code: string };

function codeOf(step: Step): string {
  if (typeof step === "object") return step.code;
  return /^[a-z_$][\w$]*$/i.test(String(step)) ? `.${step}` : `[${JSON.stringify(step)}]`;
}

function asJsonSees(value: unknown, key: Step): unknown {
  const toJSON = (value as { toJSON?: unknown } | undefined)?.toJSON;
  const given = typeof toJSON === "function" ? toJSON.call(value, String(key)) : value;
  const isBoxed = given instanceof Number || given instanceof String || given instanceof Boolean;
  return isBoxed ? given.valueOf() : given;
}

/** An item of a typed array. As text, it is still read as a number. */
function exactly(item: number | bigint): number | string {
  if (Object.is(item, -0)) return "-0";
  return Number.isFinite(item) ? Number(item) : String(item);
}

class Refusal extends TypeError {}

class Writer {
  readonly losses: string[] = [];
  isTyped = false;
  hasEscapes = false;
  private readonly path: Step[] = [];
  private readonly open = new Set<object>();
  private collections = 0;
  private count = 0;

  constructor(private readonly name: string) {}

  /** Undefined for what an object leaves out. */
  value(given: unknown): string | undefined {
    const value = asJsonSees(given, this.path.at(-1) ?? "");
    if (typeof value === "bigint") throw this.refusal("is a bigint. Save it as text");
    if (typeof value === "number" && !Number.isFinite(value)) return `{${this.tag("Number", `"${value}"`)}}`;
    if (typeof value === "function" || typeof value === "symbol") {
      // An object's methods are no part of its data.
      if (typeof this.path.at(-1) !== "string") this.lose(`is a ${typeof value}`);
      return undefined;
    }
    if (typeof value !== "object" || value === null) return JSON.stringify(value);

    if (this.open.has(value))
      throw this.refusal("leads back to an object that holds it. Save an id in its place");
    // Objects that share their parts can stand for more text than there is memory.
    if (++this.count > MOST_SAVED_CHARACTERS)
      throw new RangeError(
        `"${this.name}" cannot be saved: it is over the limit of ${MOST_SAVED_CHARACTERS} characters.`,
      );

    this.open.add(value);
    try {
      return Array.isArray(value) ? this.list(value) : this.object(value);
    } finally {
      this.open.delete(value);
    }
  }

  private at(step: Step, value: unknown): string | undefined {
    this.path.push(step);
    try {
      return this.value(value);
    } finally {
      this.path.pop();
    }
  }

  private refusal(cause: string): Refusal {
    const place = this.path.length > 0 ? this.name + this.path.map(codeOf).join("") : "it";
    return new Refusal(`"${this.name}" cannot be saved: ${place} ${cause}`);
  }

  private lose(cause: string): void {
    const refusal = this.refusal(cause);
    if (this.path.length === 0 || this.collections > 0) throw refusal;
    this.losses.push(refusal.message.replace("cannot be saved", "is saved only in part"));
  }

  private tag(type: string, content: string): string {
    this.isTyped = true;
    return `"$${type}":${content}`;
  }

  private list(items: readonly unknown[]): string {
    return `[${Array.from(items, (item, index) => this.at(index, item) ?? "null")}]`;
  }

  private object(value: object): string {
    const type = typeOf(value);
    if (TYPED_ARRAYS.includes(type))
      return `{${this.tag(type, JSON.stringify(Array.from(value as ArrayLike<number>, exactly)))}}`;
    if (OPAQUE.test(type)) this.lose(`is of the type ${type}, which saved data does not hold`);

    if (value instanceof Vec)
      return this.fields(value, this.tag("Vec", this.list([value.x, value.y])), Object.keys(new Vec()));
    if (value instanceof Random)
      return this.fields(value, this.tag("Random", this.list(value.state)), Object.keys(new Random(0)));
    return this.fields(
      value,
      value instanceof Set || value instanceof Map ? this.collection(value) : undefined,
    );
  }

  private fields(value: object, tag?: string, inTag: string[] = []): string {
    const parts = tag ? [tag] : [];
    for (const [key, field] of Object.entries(value)) {
      const text = inTag.includes(key) ? undefined : this.at(key, field);
      if (text === undefined) continue;

      this.hasEscapes ||= key.startsWith("$");
      parts.push(`${JSON.stringify(key.replace(/^\$/, "$$$$"))}:${text}`);
    }
    return `{${parts}}`;
  }

  private member(code: string, value: unknown): string {
    return this.at({ code }, value) ?? `{${this.tag("undefined", "0")}}`;
  }

  private collection(value: Set<unknown> | Map<unknown, unknown>): string | undefined {
    const type = value instanceof Set ? "Set" : "Map";
    this.collections++;
    try {
      const members = Array.from(value.entries(), ([key, item], index) => {
        if (type === "Set") return this.member(`[item ${index}]`, item);
        const keyText = this.member(`[key ${index}]`, key);
        return `[${keyText},${this.member(`.get(${keyText})`, item)}]`;
      });
      return this.tag(type, `[${members}]`);
    } catch (error) {
      if (!(error instanceof Refusal) || this.path.length === 0 || this.collections > 1) throw error;
      this.losses.push(error.message.replace("cannot be saved", `is saved with {} for a ${type}`));
      return undefined;
    } finally {
      this.collections--;
    }
  }
}

/** The text is missing for undefined. `losses` tell of what was left out. Throws a TypeError with the path to a fault. */
export function writeSaved(name: string, value: unknown): { text?: string; losses: string[] } {
  const writer = new Writer(name);
  const text = writer.value(value);
  const { isTyped, hasEscapes, losses } = writer;
  if (text === undefined && value !== undefined)
    throw new TypeError(`"${name}" cannot be saved: its toJSON gives nothing.`);

  if (isTyped) return { text: TYPED_MARK + text, losses };
  return { text: hasEscapes ? JSON.stringify(value) : text, losses };
}
