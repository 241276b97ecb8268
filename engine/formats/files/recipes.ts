// Some of an asset's data is far larger than what it was worked out from. A reader notes how it made such a
// value, so that an export can hold the recipe and have the game make the value again.

export interface Recipe {
  /** A function that an export can carry: see `MAKERS` in the host's `pack-assets.ts`. */
  maker: "songScore" | "cutPicture" | "jpegPicture";
  /** Its arguments, which are plain data. */
  inputs: readonly unknown[];
}

const recipes = /* @__PURE__ */ new WeakMap<object, Recipe>();

/** Calls a maker, and notes the call. `name` must be that function's. */
export function madeBy<Inputs extends unknown[], Value extends object>(
  name: Recipe["maker"],
  maker: (...inputs: Inputs) => Value,
  ...inputs: Inputs
): Value {
  const value = maker(...inputs);
  recipes.set(value, { maker: name, inputs });
  return value;
}

export function recipeOf(value: object): Recipe | undefined {
  return recipes.get(value);
}
