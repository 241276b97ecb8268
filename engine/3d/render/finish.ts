import { NO_INDEX } from "../../graphics/colors-in-use";
import { type Blender, blenderOf } from "../../graphics/paint/blend-modes";
import { isRgb } from "../../graphics/word";
import type { Model } from "../model";
import { choose } from "./choice";
import { COMPARISONS } from "./comparison";
import type { Sampler } from "./sampler";
import { Shader } from "./shader";
import { StencilTest } from "./stencil-test";
import type { Target } from "./target";

const WHITE = -1;
const CULLS = ["none", "back", "front"] as const;
const WRAPS = ["clamp", "repeat"] as const;

/** A model's material for one render: checked, with its defaults filled in, and in the painter's terms. */
export class Finish {
  /** The material's colour, with its alpha multiplied in. */
  readonly word: number;
  /** The index that the colour was given as, or `NO_INDEX`. */
  readonly index: number;
  /** Whether pixels are multiplied by the vertices' colours, which then include `word`. */
  readonly tinted: boolean;
  /** Whether indices can be copied to the target as they are, which keeps equal colours apart. */
  readonly keepsIndices: boolean;
  readonly translucent: boolean;
  readonly repeats: boolean;
  readonly blender: Blender;
  readonly blendsNormally: boolean;
  readonly cull: (typeof CULLS)[number];
  readonly depthTest: number;
  readonly depthWrite: boolean;
  readonly colorWrite: boolean;
  readonly frontStencil: StencilTest | undefined;
  readonly backStencil: StencilTest | undefined;
  readonly shader: Shader | undefined;

  constructor(
    { mesh, material }: Model,
    readonly sampler: Sampler | undefined,
    readonly lit: boolean,
    { palette, store }: Target,
  ) {
    const { color, alpha = 1, shade } = material;
    if (color !== undefined && typeof color !== "number") {
      throw new TypeError(`A material's color is a palette index or an rgb(), not ${JSON.stringify(color)}.`);
    }
    if (sampler && !mesh.uvs) throw new TypeError("A material with a texture needs a mesh with uvs.");

    this.word = fade(color === undefined ? WHITE : palette.wordOf(color), alpha);
    this.index = color === undefined || isRgb(color) ? NO_INDEX : color & 255;
    this.tinted = lit || mesh.colors !== undefined || (sampler !== undefined && this.word !== WHITE);
    this.translucent =
      material.blend !== undefined ||
      this.word >>> 24 < 255 ||
      sampler?.translucent === true ||
      hasTranslucentColor(mesh.colors);

    this.repeats = choose("wrap", material.wrap ?? "clamp", WRAPS) === 1;
    this.blender = blenderOf(material.blend ?? "normal");
    this.blendsNormally = (material.blend ?? "normal") === "normal";
    this.cull = CULLS[choose("cull", material.cull ?? "back", CULLS)];
    this.depthTest = choose("depthTest", material.depthTest ?? "less", COMPARISONS);
    this.depthWrite = material.depthWrite ?? !this.translucent;
    this.colorWrite = material.colorWrite ?? true;
    this.frontStencil = material.stencil && new StencilTest(material.stencil);
    this.backStencil = material.backStencil ? new StencilTest(material.backStencil) : this.frontStencil;
    this.shader = shade && new Shader(shade, mesh);

    const unchanged = !this.tinted && !shade && this.blendsNormally && this.word >>> 24 === 255;
    this.keepsIndices = unchanged && store.indexed && (sampler ? sampler.indexed : this.index !== NO_INDEX);
  }
}

function fade(word: number, alpha: number): number {
  const opacity = alpha > 0 ? Math.round((word >>> 24) * Math.min(alpha, 1)) : 0;
  return (word & 0xffffff) | (opacity << 24);
}

function hasTranslucentColor(colors: Float64Array | undefined): boolean {
  for (let vertex = 0; colors && vertex < colors.length; vertex++) {
    if (isRgb(colors[vertex]) && colors[vertex] >>> 24 < 255) return true;
  }
  return false;
}
