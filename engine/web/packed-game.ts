import type { GameData } from "../base/game-data";

/** A game's data as JSON text, for an exported page. */
export type PackedGame = string;

type PackedArray = [bytesPerValue: number, text: string];
/** Stands for a picture or an instrument that came earlier, by its number. */
type PackedRepeat = { same: [earlier: number] };

// Pixels and cells are one character each, from "?" up. Unlike base64, that keeps their runs and
// repeats in step, so the page compresses well.
const FIRST_CODE = 63;

/** Frames often have one picture, and every note of a channel has one instrument. */
function isShared(key: string, value: { bytes?: unknown; wave?: unknown } | undefined): boolean {
  return value?.bytes instanceof Uint8Array || (key === "instrument" && value?.wave !== undefined);
}

export function packGame(data: GameData): PackedGame {
  const shared = new Map<object, number>();

  return JSON.stringify(data, function (this: Record<string, unknown>, key, value) {
    const earlier = shared.get(value);
    if (earlier !== undefined) return { same: [earlier] } satisfies PackedRepeat;
    if (isShared(key, value)) shared.set(value, shared.size);

    // A Node Buffer has become an object by now, so look at what it was.
    const array = this[key];
    if (!(array instanceof Uint8Array || array instanceof Uint16Array)) return value;

    const characters = Array.from(array, (number) => String.fromCharCode(number + FIRST_CODE));
    return [array.BYTES_PER_ELEMENT, characters.join("")] satisfies PackedArray;
  });
}

export function unpackGame(packed: PackedGame): GameData {
  const shared: object[] = [];

  return JSON.parse(packed, (key, value) => {
    if (isShared(key, value)) shared.push(value);

    // An object's property may have one of these names, but it is never an array.
    if (Array.isArray(value?.same)) return shared[value.same[0]];
    if ((key !== "bytes" && key !== "cells") || !Array.isArray(value)) return value;

    const [bytesPerValue, text] = value as PackedArray;
    const array = new (bytesPerValue === 1 ? Uint8Array : Uint16Array)(text.length);
    return array.map((_, index) => text.charCodeAt(index) - FIRST_CODE);
  });
}
