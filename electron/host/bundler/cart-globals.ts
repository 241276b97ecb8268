// Gives a cart the engine's `Math`, `Date`, `performance`, promises and timers, which agree on every machine.
import type { Plugin } from "esbuild";
import { GLOBAL_OBJECTS, GLOBALS_MODULE, TIMING_GLOBALS } from "../../../engine/loading/entry-points";

export type CartFormat = "cjs" | "esm";

/** The module for esbuild's `inject`. */
export const INJECTED = "tortuga-globals";

/** Async functions become generators, since the platform's own could not go on in the middle of a tick. */
export const LOWERED = {
  "exponent-operator": false,
  "top-level-await": false,
  "async-await": false,
  "async-generator": false,
  "for-await": false,
};

// esbuild leaves an injected name undefined in CommonJS if it is re-exported straight from an external module.
function injection(name: string, local: string, uses: string[]): string {
  return `import { ${name} as engine${name} } from "${GLOBALS_MODULE}";
    const ${local} = engine${name};
    export { ${uses.map((use) => `${local} as "${use}"`)} };`;
}

function asMember(name: string): string[] {
  return GLOBAL_OBJECTS.map((holder) => `${holder}.${name}`);
}

const SOURCE = [
  // Carts reach the real clock through `self.performance`, to time themselves, so that stays the platform's.
  ...["Math", "Date", "performance"].map((name) => injection(name, name, [name, `globalThis.${name}`])),
  ...TIMING_GLOBALS.map((name) => injection(name, `__tortuga_${name}`, asMember(name))),
].join("\n");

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

/**
 * Declares the promises and timers that a bundle names. `inject` would miss the code that esbuild writes for
 * `async` and `import()`, and would refuse a polyfill that assigns to them. No line moves, so the source map holds.
 */
export function withOwnTiming(code: string, format: CartFormat): string {
  const isGlobal = (name: string): boolean =>
    new RegExp(`\\b${name}\\b`).test(code) && !new RegExp(`^function\\*? ${name}\\(`, "m").test(code);
  const declarations = TIMING_GLOBALS.filter(isGlobal).map((name) =>
    format === "cjs"
      ? `var ${name} = require("${GLOBALS_MODULE}").${name};`
      : `import { ${name} as __own_${name} } from "${GLOBALS_MODULE}"; var ${name} = __own_${name};`,
  );
  return code.replace(/^(#!.*\n)?("use strict";)?/, (start) => start + declarations.join(""));
}
