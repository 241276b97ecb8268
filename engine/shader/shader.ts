import type { Area, PaintOptions, Vertex } from "../graphics/draw-options";
import type { Surface } from "../graphics/surface";
import type { Point } from "../math/vec";
import { drawShaderRect, drawShaderTriangles } from "./draw-shader";
import type { ShaderData } from "./shader-data";

/**
 * What a uniform takes: a number or a bool; a point for a `vec2`; a colour for a `vec3` or a `vec4`; or a list
 * with as many numbers in all as its type has, a matrix's by columns.
 */
export type UniformValue = number | boolean | Point | ArrayLike<UniformValue>;

/** What a shader is drawn with. */
export interface ShaderOptions extends Pick<PaintOptions, "blend"> {
  /** By name. One that is left out is zero, and a name that the shader lacks is ignored. */
  uniforms?: Readonly<Record<string, UniformValue | undefined>>;
  /** Up to four, for `imageSrc0At` to `imageSrc3At`. */
  images?: readonly (Surface | undefined)[];
}

/** A Kage shader of the wad, for `drawShader`, `drawShaderTriangles` and `ShaderFilter`. */
export class Shader {
  /** @internal */
  data!: ShaderData;

  /** The type of each of its uniforms, by name, such as `{ Time: "float" }`. */
  get uniforms(): Record<string, string> {
    return Object.fromEntries(
      this.data.uniforms
        .slice(1)
        .map(({ name, type, length }) => [name, length ? `[${length}]${type}` : type]),
    );
  }

  /** @internal */
  drawRect(surface: Surface, area: Area, options?: ShaderOptions): void {
    drawShaderRect(surface, this, area, options);
  }

  /** @internal */
  drawTriangles(
    surface: Surface,
    vertices: readonly Vertex[],
    options?: ShaderOptions & { indices?: ArrayLike<number> },
  ): void {
    drawShaderTriangles(surface, this, vertices, options);
  }

  /** @internal */
  reload(data: ShaderData): this {
    this.data = data;
    return this;
  }
}
