// What the preview adds to a built cart before it is evaluated.
import { HEADER_LINES } from "../../../engine/loading/named-function";

/** The bundler gives every top-level class a `var` at the start of a line. */
const TOP_LEVEL_CLASS = /^var ([\p{ID_Continue}$]+) = class\b/gu;

/** The code with its source map inline, so that the browser's debugger shows and stops in the cart's own files. */
export function withSourceMap(code: string, sourceMap: string): string {
  const map: { mappings: string } = JSON.parse(sourceMap);
  const shifted = {
    ...map,
    sourceRoot: "tortuga://cart/",
    mappings: ";".repeat(HEADER_LINES) + map.mappings,
  };
  return `${code}\n//# sourceMappingURL=data:application/json;charset=utf-8,${encodeURIComponent(JSON.stringify(shifted))}`;
}

/** The code, made to hand its top-level classes to `console.classes`, so that kept objects get the new methods. */
export function reportingClasses(code: string): string {
  const names = code
    .split("\n")
    .flatMap((line) => [...line.matchAll(TOP_LEVEL_CLASS)].map(([, name]) => name));
  const classes = names.map((name) => `typeof ${name} === "function" && ${name}`);
  return `${code}\n;console.classes([${classes.join(", ")}]);`;
}
