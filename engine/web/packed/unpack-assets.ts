import { inflateSync } from "fflate";
import { base64Of, bytesOfBase64 } from "../../base/base64";
import type { AssetEntry } from "../../base/game-data";
import {
  type ArrayType,
  arrivalName,
  type Chunk,
  type PackedAssets,
  type PackedValue,
  type Tagged,
  type Transform,
} from "./format";
import { undoTransform } from "./undo-transform";

/** The functions of the recipes that a game uses, by name. */
export type Makers = Record<string, (...inputs: never[]) => unknown>;

/** A value that is worked out when it is first read, so that a recording or a tile costs nothing until it is used. */
class Lazy {
  private value: unknown;

  /** With an `arrival`, there is no value before that. */
  constructor(
    private readonly make: () => unknown,
    readonly arrival?: Promise<void>,
  ) {}

  readonly get = (): unknown => {
    this.value ??= this.make();
    return this.value;
  };
}

function settled(value: unknown): unknown {
  return value instanceof Lazy ? value.get() : value;
}

/** Properties are defined and not assigned, since one may be named `__proto__`. */
function objectOf(entries: [string, unknown][]): object {
  const object = {};
  for (const [key, value] of entries) {
    const access = value instanceof Lazy ? { get: value.get } : { value, writable: true };
    Object.defineProperty(object, key, { ...access, enumerable: true, configurable: true });
    if (value instanceof Lazy && value.arrival) Object.assign(object, { arrival: value.arrival });
  }
  return object;
}

function bytesOfChunk([base64, size]: Chunk): Uint8Array {
  const bytes = bytesOfBase64(base64);
  return size === undefined ? bytes : inflateSync(bytes, { out: new Uint8Array(size) });
}

/** `stored` has a buffer of its own, and so has the result. */
function arrayOf(type: ArrayType, stored: Uint8Array, transforms: Transform[]): unknown {
  const bytes = transforms.reduceRight(undoTransform, stored);
  if (type === "base64") return base64Of(bytes);
  return type === "words" ? new Uint16Array(bytes.buffer) : bytes;
}

function arrivalOf(chunk: Chunk, index: number): Promise<void> {
  return new Promise((resolve) =>
    addEventListener(arrivalName(index), (event) => {
      chunk[0] = (event as CustomEvent<string>).detail;
      resolve();
    }),
  );
}

export function unpackAssets({ common, large }: PackedAssets, makers: Makers): AssetEntry[] {
  const bytes = bytesOfChunk(common);
  const kept: unknown[] = [];
  let at = bytes.indexOf(10) + 1;

  function unpack(value: PackedValue): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return unpackTagged(value);
    return objectOf(Object.entries(value).map(([key, inner]) => [key, unpack(inner)]));
  }

  /** Those that are lazy stay so. */
  function itemsOf(list: PackedValue): unknown[] {
    return Array.isArray(list) && list[0] === "list" ? list[1].map(unpack) : (unpack(list) as unknown[]);
  }

  function unpackTagged(value: Tagged): unknown {
    switch (value[0]) {
      case "list":
        return itemsOf(value).map(settled);
      case "table": {
        const [, keys, packed] = value;
        const columns = packed.map(itemsOf);
        return columns[0].map((_, row) => objectOf(keys.map((key, column) => [key, columns[column][row]])));
      }
      case "steps": {
        const [, ...numbers] = value;
        for (let index = 1; index < numbers.length; index++) numbers[index] += numbers[index - 1];
        return numbers;
      }
      case "number":
        return Number(value[1]);
      case "undefined":
        return undefined;
      case "keep":
        return kept[kept.push(unpack(value[1])) - 1];
      case "same":
        return kept[value[1]];
      case "small": {
        const [, type, length, ...transforms] = value;
        at += length;
        return arrayOf(type, bytes.slice(at - length, at), transforms);
      }
      case "large": {
        const [, type, index, ...transforms] = value;
        const chunk = large[index];
        const isAsStored = type === "base64" && chunk[1] === undefined && transforms.length === 0;
        const make = (): unknown => (isAsStored ? chunk[0] : arrayOf(type, bytesOfChunk(chunk), transforms));
        return chunk[0]
          ? new Lazy(make)
          : new Lazy(() => (chunk[0] ? make() : undefined), arrivalOf(chunk, index));
      }
      case "made": {
        const [, recipe, packed] = value;
        const inputs = packed.map(unpack);
        return new Lazy(() => makers[recipe](...(inputs.map(settled) as never[])));
      }
    }
  }

  return unpack(JSON.parse(new TextDecoder().decode(bytes.subarray(0, at)))) as AssetEntry[];
}
