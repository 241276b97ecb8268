// How a saved value is written. What JSON holds is plain JSON. Anything more is "typed", a space, and JSON in
// which an object whose first key is such as "$Set" stands for a value of that type, and the value's own keys
// that start with "$" have another before them. No JSON starts with that word, so no older save is mistaken.

export const TYPED_MARK = "typed ";

/** Of all the keys and their texts together. A browser gives a site little more. */
export const MOST_SAVED_CHARACTERS = 5_000_000;

export const TYPED_ARRAYS = [
  "Int8Array",
  "Uint8Array",
  "Uint8ClampedArray",
  "Int16Array",
  "Uint16Array",
  "Int32Array",
  "Uint32Array",
  "Float32Array",
  "Float64Array",
  "BigInt64Array",
  "BigUint64Array",
];
