import type { Source } from "../problems/source";
import { quoted } from "../problems/wording";
import type { ShaderData } from "../shader/shader-data";
import { checkProgram } from "./check-program";
import { generateGlsl } from "./glsl";
import { generateJavaScript } from "./javascript";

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
