import type { ShaderData } from "../../shader/shader-data";
import type { AssetFormat } from "../asset-format";
import type { ShaderDocument } from "../documents";
import { Source } from "../source";
import { quoted } from "../wording";
import { checkProgram } from "./check-program";
import { generateGlsl } from "./glsl";
import { generateJavaScript } from "./javascript";

const FIRST_SHADER = `//kage:unit pixels
package main

// The playground sets this. In a cart, give it in \`uniforms\`.
var Time float

func Fragment(dst vec4, src vec2, color vec4) vec4 {
	place := (dst.xy - imageDstOrigin()) / imageDstSize()
	return vec4(place, 0.5+0.5*sin(Time), 1)
}
`;

/** As in Ebitengine, it is texels unless the file says otherwise. */
function unitOf(source: Source): ShaderData["unit"] {
  const [first, second] = source.text.matchAll(/^[^\S\n]*\/\/kage:unit[^\S\n]+(\S*)/gm);
  if (second) throw source.error(second.index, "the unit is given twice. Remove one");

  const unit = first?.[1] ?? "texels";
  if (unit === "pixels" || unit === "texels") return unit;
  throw source.error(first.index, `the unit is "pixels" or "texels", not ${quoted(unit)}`);
}

/** Throws a located ProblemError. Warnings go to the source. */
export function compileKage(source: Source): ShaderData {
  const unit = unitOf(source);
  const program = checkProgram(source, unit);
  const glsl = generateGlsl(program);

  const uniforms = program.uniforms.map(({ name, variable: { id, type } }) => ({
    name,
    type: (type.shape === "array" ? type.element?.name : undefined) ?? type.name,
    length: type.shape === "array" ? type.length : undefined,
    size: type.size,
    symbol: `v${id}`,
  }));
  return {
    unit,
    uniforms,
    glsl,
    script: generateJavaScript(program),
    needsNeighbours: /\b(dFdx|dFdy|fwidth)\(/.test(glsl),
  };
}

function read(source: Source): ShaderDocument {
  return { kind: "shader", text: source.text, compiled: compileKage(source) };
}

export const KAGE_FORMAT: AssetFormat<ShaderDocument> = {
  extensions: [".kage"],
  read: (source) => ({ document: read(source), rewrites: [] }),
  print: ({ text }) => text,
  same: (first, second) => first.text === second.text,
  blank: () => read(new Source(FIRST_SHADER, "")),

  summarize: ({ kind, compiled: { unit, uniforms } }) => ({
    kind,
    unit,
    uniforms: Object.fromEntries(
      uniforms.slice(1).map(({ name, type, length }) => [name, length ? `[${length}]${type}` : type]),
    ),
  }),
};
