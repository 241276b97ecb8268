import type { OnResolveArgs, OnResolveResult, Plugin } from "esbuild";
import { ENGINE_IMPORT, ENTRY_POINTS, PUBLIC_ENTRY_POINTS } from "../../../engine/loading/entry-points";
import { quoted, suggestion } from "../../../engine/problems/wording";

const REQUIRED = "tortuga-required";

function resolve({ path, kind }: OnResolveArgs): OnResolveResult {
  if (!ENTRY_POINTS.has(path)) {
    const mend = suggestion(path, [...PUBLIC_ENTRY_POINTS.keys()]);
    return { errors: [{ text: `the engine has no module ${quoted(path)}. ${mend}` }] };
  }

  // As an import statement, a `require` or `import()` works in the preview and in an export alike.
  return kind === "import-statement" ? { path, external: true } : { path, namespace: REQUIRED };
}

/** Leaves `tortuga` and its subpaths out of the bundle, for whatever runs the cart to provide. */
export const engineImports: Plugin = {
  name: "engine",
  setup(build) {
    build.onResolve({ filter: ENGINE_IMPORT }, resolve);
    build.onLoad({ filter: /^/, namespace: REQUIRED }, ({ path }) => ({
      contents: `export * from ${JSON.stringify(path)};`,
    }));
  },
};
