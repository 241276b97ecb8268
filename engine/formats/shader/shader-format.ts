import { compileKage } from "../../kage/compile";
import { Source } from "../../problems/source";
import type { AssetFormat } from "../document/asset-format";
import type { ShaderDocument } from "../document/documents";

const FIRST_SHADER = `//kage:unit pixels
package main

// The playground sets this. In a cart, give it in \`uniforms\`.
var Time float

func Fragment(dst vec4, src vec2, color vec4) vec4 {
	place := (dst.xy - imageDstOrigin()) / imageDstSize()
	return vec4(place, 0.5+0.5*sin(Time), 1)
}
`;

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
