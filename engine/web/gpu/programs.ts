// Wraps a compiled shader into a WebGL program. Textures hold straight alpha, as surfaces do, which WebGL's own
// blending cannot work on; so the shader blends, from a copy of what is below.
import type { BlendMode } from "../../graphics/draw-options";
import type { ShaderData } from "../../shader/shader-data";

export const BLEND_MODES: readonly BlendMode[] = [
  "normal",
  "add",
  "copy",
  "erase",
  "mask",
  "multiply",
  "screen",
  "lighten",
  "darken",
];

/** The names and sizes of a vertex's numbers, in order. */
export const ATTRIBUTES = { place: 2, src: 2, color: 4, custom: 4 };

const HEADING = "#version 300 es\nprecision highp float;\nprecision highp int;\nprecision highp sampler2D;\n";

const VERTEX = `${HEADING}
layout(location = 0) in vec2 place;
layout(location = 1) in vec2 src;
layout(location = 2) in vec4 color;
layout(location = 3) in vec4 custom;
uniform vec2 size;
out vec2 atSrc;
out vec4 atColor, atCustom;
void main() {
  atSrc = src; atColor = color; atCustom = custom;
  gl_Position = vec4(place / size * 2.0 - 1.0, 0, 1);
}`;

const BEFORE = `${HEADING}
#define frontFacing gl_FrontFacing
uniform sampler2D image0, image1, image2, image3, below;
uniform vec2 origin;
uniform int mode;
in vec2 atSrc;
in vec4 atColor, atCustom;
out vec4 result;
bool isDiscarded = false;
vec4 texel(sampler2D image, vec2 place) {
  ivec2 pixel = ivec2(floor(place));
  if (any(lessThan(pixel, ivec2(0))) || any(greaterThanEqual(pixel, textureSize(image, 0)))) return vec4(0);
  vec4 color = texelFetch(image, pixel, 0);
  return vec4(color.rgb * color.a, color.a);
}
`;

const AFTER = `
void main() {
  vec4 over = fragment(vec4(gl_FragCoord.xy - origin, 0, 1), atSrc, atColor, atCustom);
  if (isDiscarded) discard;
  over = clamp(over, 0.0, 1.0);
  vec4 under = texelFetch(below, ivec2(gl_FragCoord.xy), 0);
  vec3 top = over.a > 0.0 ? min(over.rgb / over.a, 1.0) : vec3(0);
  if (mode == 2) result = vec4(top, over.a);
  else if (mode == 3 || mode == 4) result = vec4(under.rgb, under.a * (mode == 3 ? 1.0 - over.a : over.a));
  else {
    vec3 both = mode == 5 ? top * under.rgb : mode == 6 ? top + under.rgb - top * under.rgb : mode == 7 ? max(top, under.rgb) : min(top, under.rgb);
    if (mode > 4) over.rgb = mix(top, both, under.a) * over.a;
    float shown = under.a * (mode == 1 ? 1.0 : 1.0 - over.a), alpha = min(over.a + shown, 1.0);
    result = vec4((over.rgb + under.rgb * shown) / max(alpha, 1e-9), alpha);
  }
  if (result.a * 255.0 < 0.5) result = vec4(0);
}`;

/** Undefined if this card cannot run it, as when it has too many uniforms. */
export function buildProgram(gl: WebGL2RenderingContext, { glsl }: ShaderData): WebGLProgram | undefined {
  const program = gl.createProgram();
  for (const [type, text] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, BEFORE + glsl + AFTER],
  ] as const) {
    const stage = gl.createShader(type);
    if (!stage) return undefined;

    gl.shaderSource(stage, text);
    gl.compileShader(stage);
    gl.attachShader(program, stage);
    gl.deleteShader(stage);
  }
  gl.linkProgram(program);
  return gl.getProgramParameter(program, gl.LINK_STATUS) ? program : undefined;
}

export function setUniforms(
  gl: WebGL2RenderingContext,
  program: WebGLProgram,
  shader: ShaderData,
  numbers: Float32Array,
): void {
  let offset = 0;
  for (const { type, size, symbol } of shader.uniforms) {
    const [place, values] = [gl.getUniformLocation(program, symbol), numbers.subarray(offset, offset + size)];
    const side = (Number(type.at(-1)) || 1) as 2;
    offset += size;

    if (type.startsWith("mat")) gl[`uniformMatrix${side}fv`](place, false, values);
    else if (type.startsWith("i")) gl[`uniform${side}iv`](place, Int32Array.from(values));
    else gl[`uniform${side}fv`](place, values);
  }
}
