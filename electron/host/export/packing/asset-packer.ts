// Rewrites assets' data as `PackedValue`s and arrays. `engine/web/packed/unpack-assets.ts` is the way back.
import type { PictureData } from "../../../../engine/base/game-data";
import type { Recipe } from "../../../../engine/formats/files/recipes";
import type { ArrayType, PackedValue } from "../../../../engine/web/packed/format";
import { fingerprint } from "./fingerprint";
import { bestNumbersForm, bestPictureForm, type Form, plainForm } from "./transforms";

/** Deflate looks back no further than this, so an array so large gains nothing from its neighbours. */
const LARGE_BYTES = 32 * 1024;
/** A smaller array stays plain, in which form it has most in common with its neighbours. */
const TRANSFORMED_BYTES = 4096;
const SAMPLE_BYTES: Record<string, number> = { int16: 2, float32: 4 };

type Fields = Record<string, unknown>;

export interface PackedAsset {
  value: PackedValue;
  /** The arrays that it is the first to use, in order. */
  small: Uint8Array[];
  large: Uint8Array[];
}

function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

function isPicture(value: object): value is PictureData {
  return "bytes" in value && value.bytes instanceof Uint8Array && "format" in value && "width" in value;
}

function isRising(list: unknown[]): list is number[] {
  const rises = (item: unknown, index: number): boolean =>
    Number.isSafeInteger(item) && !Object.is(item, -0) && Number(item) >= Number(list[index - 1] ?? 0);
  return list.length > 2 && list.every(rises) && list[0] !== list.at(-1);
}

/** Undefined unless the text is exactly what these bytes would be written as. */
function bytesOfText(text: string): Uint8Array | undefined {
  const bytes = Buffer.from(text, "base64");
  return bytes.toString("base64") === text ? bytes : undefined;
}

/** Packs a game's assets in turn. What an earlier one holds is not stored again. */
export class AssetPacker {
  readonly makers = new Set<Recipe["maker"]>();

  /** Pictures by identity, since a cart can tell two that are equal apart, and arrays by content. */
  private readonly kept = new Map<object | string, number>();
  private largeCount = 0;
  private arrays: Omit<PackedAsset, "value"> = { small: [], large: [] };

  constructor(private readonly recipeFor: (value: object) => Recipe | undefined) {}

  pack(asset: object): PackedAsset {
    this.arrays = { small: [], large: [] };
    return { value: this.value(asset), ...this.arrays };
  }

  private value(value: unknown, owner: Fields = {}): PackedValue {
    if (value === undefined) return ["undefined"];
    if (Object.is(value, -0)) return ["number", "-0"];
    if (typeof value === "number" && !Number.isFinite(value)) return ["number", String(value)];
    if (value instanceof Uint8Array) return this.array("bytes", value, owner);
    if (value instanceof Uint16Array) {
      return this.array("words", new Uint8Array(value.buffer, value.byteOffset, value.byteLength), owner);
    }
    if (Array.isArray(value)) return this.list(value);
    if (!isFields(value)) return value as PackedValue;

    return this.isWhole(value) ? this.once(value, () => this.whole(value)) : this.fields(value);
  }

  /** Whether it must stay one object, wherever it is used. */
  private isWhole(value: object): boolean {
    return isPicture(value) || this.recipeFor(value) !== undefined;
  }

  private whole(value: Fields): PackedValue {
    const recipe = this.recipeFor(value);
    if (!recipe) return this.fields(value);

    this.makers.add(recipe.maker);
    return ["made", recipe.maker, recipe.inputs.map((input) => this.value(input))];
  }

  private fields(fields: Fields): PackedValue {
    const entries = Object.entries(fields).map(([key, value]) => {
      const bytes = key === "base64" && typeof value === "string" && bytesOfText(value);
      return [key, bytes ? this.array("base64", bytes, fields) : this.value(value, fields)];
    });
    return Object.fromEntries(entries);
  }

  private list(list: unknown[]): PackedValue {
    if (isRising(list)) return ["steps", ...list.map((item, index) => item - (list[index - 1] ?? 0))];
    if (!this.isTable(list)) return ["list", list.map((item) => this.value(item))];

    const keys = Object.keys(list[0]);
    return ["table", keys, keys.map((key) => this.list(list.map((row) => row[key])))];
  }

  private isTable(list: unknown[]): list is Fields[] {
    if (list.length < 2 || !isFields(list[0]) || Object.keys(list[0]).length === 0) return false;

    const keys = JSON.stringify(Object.keys(list[0]));
    return list.every(
      (row) => isFields(row) && !this.isWhole(row) && JSON.stringify(Object.keys(row)) === keys,
    );
  }

  private array(type: ArrayType, bytes: Uint8Array, owner: Fields): PackedValue {
    return this.once(`${type} ${fingerprint(bytes)}`, () => {
      const { bytes: stored, transforms } = formOf(type, bytes, owner);
      const isLarge = stored.length >= LARGE_BYTES;
      this.arrays[isLarge ? "large" : "small"].push(stored);
      return isLarge
        ? ["large", type, this.largeCount++, ...transforms]
        : ["small", type, stored.length, ...transforms];
    });
  }

  private once(key: object | string, pack: () => PackedValue): PackedValue {
    const number = this.kept.get(key);
    if (number !== undefined) return ["same", number];

    const value = pack();
    this.kept.set(key, this.kept.size);
    return ["keep", value];
  }
}

function formOf(type: ArrayType, bytes: Uint8Array, owner: Fields): Form {
  if (type === "words") return bestNumbersForm(bytes, 2);
  if (bytes.length < TRANSFORMED_BYTES) return plainForm(bytes);
  if (isPicture(owner) && owner.bytes === bytes) return bestPictureForm(owner);
  return bestNumbersForm(bytes, SAMPLE_BYTES[String(owner.codec)] ?? 1);
}
