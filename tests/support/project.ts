// Temporary projects, which are removed when the test file ends.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { afterAll } from "vitest";

export type Files = Record<string, string | Uint8Array>;

export interface CartParts {
  /** Names from `tortuga`, besides `defineCart`. */
  imports?: string[];
  /** On line 3 of the cart, where `game` and `screen` are in scope. */
  setup?: string;
  /** On line 4. */
  update?: string;
  /** On line 5. */
  render?: string;
}

const folders: string[] = [];

afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
});

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** The real path of a new folder that holds the files. */
export function makeFolder(files: Files = {}): string {
  const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), "tortuga-test-")));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}

export function cartSource({ imports = [], setup = "", update = "", render = "" }: CartParts = {}): string {
  return [
    `import { ${["defineCart", ...imports].join(", ")} } from "tortuga";`,
    "export default defineCart((game) => {",
    `  const screen = game.screen; ${setup}`,
    `  return { update() { ${update} },`,
    `    render() { ${render} } };`,
    "});",
    "",
  ].join("\n");
}

/** A folder with a bare `game.wad` and a `main.ts`, either of which `files` may replace. */
export function makeProject(parts: CartParts = {}, files: Files = {}): string {
  return makeFolder({ "game.wad": "format: 1\n", "main.ts": cartSource(parts), ...files });
}

export function readFile(folder: string, name: string): string {
  return readFileSync(path.join(folder, name), "utf8");
}

/** A project whose whole screen is tiled with the sprite `wall.spr`, which is all colour 3. */
export function makeWallpaper(files: Files = {}): string {
  const render =
    'screen.clear(); for (let y = 0; y < 240; y += 8) for (let x = 0; x < 320; x += 8) screen.draw(game.assets.sprite("wall").frame("idle", 0), x, y);';
  return makeProject(
    { render },
    { "game.wad": "sprites:\n  wall: wall.spr\n", "wall.spr": `idle:\n    - ${"3".repeat(64)}\n`, ...files },
  );
}
