// What other editors, such as VS Code, need to complete and check a cart.
import { mkdir, readFile, realpath, writeFile } from "node:fs/promises";
import path from "node:path";
import { CART_GLOBALS } from "../../../engine/formats/project/cart-rules";
import { installationPath } from "../installation";
import { resolveInside } from "../paths";
import { ASSET_NAMES_FILE, assetTypings } from "./asset-typings";
import { compilerOptions, GLOBALS_FILE } from "./compiler-options";

const TYPINGS = ".tortuga/typings";

/** The options are generated beside the typings, so that they follow the studio's version. */
const SHARED_CONFIG = ".tortuga/tsconfig.json";

const PROJECT_CONFIG = `{
  // For other editors. The studio and "tortuga check" keep the file below up to date.
  "extends": "./${SHARED_CONFIG}"
}
`;

export async function addEditorSupport(root: string): Promise<void> {
  await writeFile(path.join(root, "tsconfig.json"), PROJECT_CONFIG);
  await writeTypings(await realpath(root));
}

/**
 * Rewrites the typings of a project whose tsconfig.json uses them: git leaves them out, and an
 * upgrade or a change to the wad outdates them. It never fails, because a project that cannot be written to still works.
 */
export async function refreshEditorSupport(root: string): Promise<void> {
  try {
    const config = await readFile(resolveInside(root, "tsconfig.json"), "utf8");
    if (config.includes(SHARED_CONFIG)) await writeTypings(root);
  } catch {
    // Only other editors miss them.
  }
}

async function writeTypings(root: string): Promise<void> {
  const bundle = await readFile(installationPath("dist", "typings.json"), "utf8");
  const typings: Record<string, string> = {
    ...JSON.parse(bundle),
    [GLOBALS_FILE]: CART_GLOBALS,
    [ASSET_NAMES_FILE]: assetTypings(root),
  };
  const config = {
    compilerOptions: compilerOptions("./typings"),
    include: ["../**/*", `typings/${GLOBALS_FILE}`, `typings/${ASSET_NAMES_FILE}`],
  };

  await update(root, ".tortuga/.gitignore", "*\n");
  await update(root, SHARED_CONFIG, `${JSON.stringify(config, null, 2)}\n`);
  for (const [name, text] of Object.entries(typings)) await update(root, `${TYPINGS}/${name}`, text);
}

async function update(root: string, name: string, text: string): Promise<void> {
  const file = resolveInside(root, name);
  if ((await readFile(file, "utf8").catch(() => undefined)) === text) return;

  await mkdir(path.dirname(file), { recursive: true });
  await writeFile(file, text);
}
