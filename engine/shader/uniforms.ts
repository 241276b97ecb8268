import { channels } from "../graphics/color";
import type { ShaderOptions, UniformValue } from "./shader";
import type { ShaderData, UniformData } from "./shader-data";

function numbersOf(value: UniformValue): number[] {
  if (typeof value !== "object" || value === null) return [Number(value)];
  return "length" in value ? Array.from(value).flatMap(numbersOf) : [value.x, value.y];
}

/** A colour is premultiplied, as all of a shader's are. */
function numbersFor({ name, type, length, size }: UniformData, value: UniformValue): number[] {
  const given = numbersOf(value);
  if (given.length === size)
    return /^(int|ivec)/.test(type) ? given.map((number) => number | 0) : given.map((number) => number || 0);

  if ((type === "vec3" || type === "vec4") && given.length === (length ?? 1)) {
    return given.flatMap((color) => {
      const [red, green, blue, alpha] = channels(color).map((channel) => channel / 255);
      return type === "vec3" ? [red, green, blue] : [red * alpha, green * alpha, blue * alpha, alpha];
    });
  }
  throw new RangeError(
    `The uniform ${name} is ${length ? `[${length}]` : ""}${type}, so it takes ${size} numbers, not ${given.length}.`,
  );
}

/** All of a shader's uniforms as numbers, rounded to the 32 bits that a GPU has. */
export function uniformNumbers(
  { uniforms }: ShaderData,
  given: ShaderOptions["uniforms"] = {},
): Float32Array {
  const numbers = new Float32Array(uniforms.reduce((sum, { size }) => sum + size, 0));
  let offset = 0;
  for (const uniform of uniforms) {
    const value = given[uniform.name];
    if (value !== undefined)
      numbers.set(
        numbersFor(uniform, value).map((number) => (uniform.type === "bool" ? Number(number !== 0) : number)),
        offset,
      );
    offset += uniform.size;
  }
  return numbers;
}
