import type { Surface } from "../graphics/surface";
import type { Shader, UniformValue } from "../shader/shader";
import { uniformNumbers } from "../shader/uniforms";
import { Filter, wholePixels } from "./filter";

/** What a `ShaderFilter` starts with. */
export interface ShaderFilterOptions {
  /** Values for the shader's variables, by name. */
  uniforms?: Record<string, UniformValue>;
  /** Up to three, for `imageSrc1At` to `imageSrc3At`. */
  images?: Surface[];
  /** How many pixels the shader reaches beyond its input. */
  padding?: number;
}

/**
 * Runs a Kage shader, with the filter's input as its first image.
 *
 * @example
 * const ripple = new ShaderFilter(game.assets.shader("ripple"));
 * game.filters.push(ripple);
 * ripple.uniforms.Time = game.time; // in each tick
 */
export class ShaderFilter extends Filter {
  /** What is filtered is its first image. */
  shader: Shader;
  /** Values for the shader's variables, by name. Change them at any time. */
  uniforms: Record<string, UniformValue>;
  /** Up to three, for `imageSrc1At` to `imageSrc3At`. */
  images: Surface[];
  private readonly reach: number;

  /** Takes a shader from `game.assets.shader`. */
  constructor(shader: Shader, { uniforms = {}, images = [], padding = 0 }: ShaderFilterOptions = {}) {
    super();
    if (!shader?.data?.glsl)
      throw new TypeError('A ShaderFilter takes a shader, such as game.assets.shader("glow").');
    this.shader = shader;
    this.uniforms = uniforms;
    this.images = images;
    this.reach = wholePixels(padding);
  }

  /** As its options gave it. */
  override get padding(): number {
    return this.reach;
  }

  /** @internal */
  protected settings(): unknown[] {
    const { data } = this.shader;
    return [
      data,
      ...uniformNumbers(data, this.uniforms),
      ...this.images.flatMap((image) => [image, image.version]),
    ];
  }

  /** @internal */
  protected run(input: Surface, output: Surface): void {
    const { shader, uniforms, images } = this;
    if (shader.data.glsl.includes("isDiscarded")) output.clear();
    output.drawShader(shader, 0, 0, output.width, output.height, {
      uniforms,
      images: [input, ...images],
      blend: "copy",
    });
  }
}
