// The image functions, written in Kage. Each image is a texture to itself here, so every origin is zero.
import type { ShaderData } from "../shader/shader-data";

/** `__sizes` holds the four sources' sizes and then the target's, in pixels. */
export function prelude(unit: ShaderData["unit"]): string {
  const sizeOf = (image: number): string =>
    unit === "pixels" ? `__sizes[${image}]` : `sign(__sizes[${image}])`;
  const place = unit === "pixels" ? "place" : "place * __sizes[0]";

  const sources = [0, 1, 2, 3].flatMap((image) => [
    `func imageSrc${image}Origin() vec2 { return vec2(0) }`,
    `func imageSrc${image}Size() vec2 { return ${sizeOf(image)} }`,
    `func imageSrc${image}TextureSize() vec2 { return __sizes[${image}] }`,
    ...["At", "UnsafeAt", "AtFromSrc0Pos", "UnsafeAtFromSrc0Pos"].map(
      (ending) => `func imageSrc${image}${ending}(place vec2) vec4 { return __texel${image}(${place}) }`,
    ),
  ]);
  return [
    "package main",
    "const true, false = 0 == 0, 0 != 0",
    "var __sizes [5]vec2",
    ...sources,
    "func imageSrcTextureSize() vec2 { return __sizes[0] }",
    `func imageSrcRegionOnTexture() (vec2, vec2) { return vec2(0), ${sizeOf(0)} }`,
    "func imageDstOrigin() vec2 { return vec2(0) }",
    `func imageDstSize() vec2 { return ${sizeOf(4)} }`,
    "func imageDstTextureSize() vec2 { return __sizes[4] }",
    `func imageDstRegionOnTexture() (vec2, vec2) { return vec2(0), ${sizeOf(4)} }`,
  ].join("\n");
}
