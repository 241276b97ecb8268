// Gives a cart the engine's `Math`, `Date` and `performance`, which agree on every machine.
import type { Plugin } from "esbuild";
import { GLOBALS_MODULE } from "../../../engine/loading/entry-points";

export type CartFormat = "cjs" | "esm";

/** The module for esbuild's `inject`. */
export const INJECTED = "tortuga-globals";

// esbuild leaves an injected name undefined in CommonJS if it is re-exported straight from an external module.
const SOURCE = ["Math", "Date", "performance"]
  .map(
    (name) => `import { ${name} as engine${name} } from "${GLOBALS_MODULE}";
      const ${name} = engine${name};
      export { ${name}, ${name} as "globalThis.${name}" };`,
  )
  .join("\n");

export const injectedGlobals: Plugin = {
  name: "globals",
  setup(build) {
    build.onResolve({ filter: new RegExp(`^${INJECTED}$`) }, () => ({
      path: "globals",
      namespace: INJECTED,
    }));
    build.onLoad({ filter: /^/, namespace: INJECTED }, () => ({ contents: SOURCE }));
  },
};

const IMPORT_MATH: Record<CartFormat, string> = {
  cjs: `var __tortugaMath = require("${GLOBALS_MODULE}").Math;`,
  esm: `import { Math as __tortugaMath } from "${GLOBALS_MODULE}";`,
};

/**
 * esbuild lowers `**` to a function of its own, which `inject` does not reach and which breaks on
 * BigInt. The replacement stays on one line, so the source map holds.
 */
export function withOwnPower(code: string, format: CartFormat): string {
  const power = '(a, b) => typeof a === "bigint" ? a ** b : __tortugaMath.pow(a, b)';
  return code.replace(/^var (__pow\d*) = Math\.pow;$/m, `${IMPORT_MATH[format]} var $1 = ${power};`);
}
