// Random acts on the platformer, through the studio's real stores and host.
import { cpSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { indexOnDisk } from "../../electron/host/check/check-references";
import { blankDocument, parseDocument } from "../../engine/formats/assets/asset-formats";
import { assetUses } from "../../engine/formats/references/asset-uses";
import { danglingReferences } from "../../engine/formats/references/dangling";
import { resolveImport } from "../../engine/formats/references/imports";
import { contentsOf } from "../support/host";
import { makeFolder, readFile } from "../support/project";
import { openPage } from "./page";

const SEEDS = process.env.SEEDS?.split(",").map(Number) ?? [1, 2, 3, 4, 5, 6];
const STEPS = 45;
const NOTE = /(\/\/|#) note \d+\n/g;

function generator(seed) {
  let state = seed * 2654435761;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (list) => list[below(list.length)] };
}

/** A rename adds `~N` to a file's stem, so what it was at first can always be told. */
const firstName = (file) => path.basename(file).replace(/~\d+/g, "");

/** What the saved game shows, whatever its files, symbols and colour numbers are now. The acts paint only first cells. */
function lookOf(root) {
  const index = indexOnDisk(root, "game.wad");
  const read = (kind) =>
    index.assets
      .filter((asset) => asset.kind === kind)
      .map((asset) => ({
        ...asset,
        ...parseDocument(kind, readFile(root, asset.path), asset.path).document,
      }));

  const palettes = read("palette");
  const colorOf = (number) => palettes.map(({ colors }) => colors[number]).join(" ");
  const tiles = new Map(read("tile").map(({ name, path }) => [name, firstName(path)]));
  const colorsFile = index.texts.paths.find((file) => firstName(file) === "colors.ts");
  const byFirstName = (assets, look) =>
    Object.fromEntries(assets.map((asset) => [firstName(asset.path), look(asset)]));
  const firstFrame = (art) => (art.frames ?? art.animations[0].frames)[0];

  return {
    index,
    colors: new Set(palettes[0].colors.map((_, number) => colorOf(number))),
    art: {
      ...byFirstName([...read("sprite"), ...read("tile")], (art) =>
        Array.from(firstFrame(art).cels[0].cells.slice(1, 400), colorOf),
      ),
      "colors.ts": readFile(root, colorsFile).replace(NOTE, "").match(/\d+/g).map(colorOf),
    },
    tiles: new Set(tiles.values()),
    maps: byFirstName(read("map"), ({ layers, symbols }) =>
      layers.flatMap(({ grid }) => Array.from(grid.cells.slice(1), (value) => tiles.get(symbols[value]))),
    ),
  };
}

function expectSameLook(now, first) {
  // Only what was deleted may look different: a colour, or a tile.
  for (const [name, pixels] of Object.entries(now.art)) {
    const wrong =
      first.art[name]?.findIndex((color, at) => color !== pixels[at] && now.colors.has(color)) ?? -1;
    expect(wrong, `a colour of ${name}`).toBe(-1);
  }
  for (const [name, cells] of Object.entries(now.maps)) {
    const wrong = first.maps[name].findIndex((tile, at) => tile !== cells[at] && now.tiles.has(tile));
    expect(wrong, `a cell of ${name}`).toBe(-1);
  }
}

function expectWholeReferences({ index }, deleted) {
  expect(index.assets.length).toBe(index.wad.assets.length);
  for (const file of index.codePaths()) {
    const imports = index
      .code(file)
      .strings.filter(({ role, value }) => role === "import" && value.startsWith("."));
    expect(imports.filter(({ value }) => !resolveImport(value, file, index.paths))).toEqual([]);
  }

  const isExplained = ({ message }) =>
    deleted.some((name) => message.includes(JSON.stringify(name)) || message.includes(`"${name}"`));
  expect(danglingReferences(index).filter((problem) => !isExplained(problem))).toEqual([]);
}

function withFirstCell(asset, value) {
  const painted = (grid) => ({ ...grid, cells: grid.cells.with(0, value) });
  const frames = ([first, ...rest]) => [
    { ...first, cels: first.cels.with(0, painted(first.cels[0])) },
    ...rest,
  ];
  if (asset.kind === "tile") return { ...asset, frames: frames(asset.frames) };
  if (asset.kind === "map")
    return {
      ...asset,
      layers: asset.layers.with(0, { ...asset.layers[0], grid: painted(asset.layers[0].grid) }),
    };
  return {
    ...asset,
    animations: asset.animations.with(0, {
      ...asset.animations[0],
      frames: frames(asset.animations[0].frames),
    }),
  };
}

function actsOn(page, { below, pick }, step, deleted) {
  const assets = (...kinds) => page.useProject.getState().assets.filter(({ kind }) => kinds.includes(kind));
  const entries = () => page.useProject.getState().entries;
  const main = assets("palette").find(({ name }) => name === "main").path;
  const numbers = [...page.getDocument(main).settled.colors.keys()];

  // A few files are worked on again and again, so that acts meet.
  const favourite = (list) =>
    pick(
      list.filter(({ path }) =>
        /^(turtle|coin|ground|rock|shore|main|colors|hud|game|night|new)\W/.test(firstName(path)),
      ),
    );
  const anyDocument = () => favourite(page.allDocuments()).path;

  function remap(order) {
    const arrangement = page.arrange(page.getDocument(main).settled.colors, order);
    page.remap(main, "Remap", arrangement, page.reachOf(main, arrangement).names);
  }

  async function stepInFile(direction) {
    const file = anyDocument();
    if (page.getDocument(file).settled || page.changeAt(file, direction)) await page.stepIn(file, direction);
    return file;
  }

  return {
    paint() {
      const { path, kind } = favourite(assets("sprite", "tile", "map")) ?? pick(assets("map"));
      const asset = page.getDocument(path).settled;
      page.editAsset(
        path,
        "Paint",
        withFirstCell(asset, below(kind === "map" ? asset.symbols.length : numbers.length)),
      );
      return path;
    },
    async type() {
      await page.readIndex();
      const { path, text } = favourite(page.allDocuments().filter(({ path }) => /\.(ts|wad)$/.test(path)));
      page.editText(path, `${path.endsWith(".ts") ? "//" : "#"} note ${step}\n${text}`);
      return path;
    },
    async rename() {
      const asset = favourite(assets("sprite", "tile", "map", "sound")) ?? pick(assets("map"));
      const groups = assetUses(await page.readIndex(), asset).flatMap(({ doubt }) =>
        doubt?.isLikely ? doubt.group : [],
      );
      await page.renameAsset(
        asset,
        asset.kind === "tile" ? String.fromCodePoint(0x410 + step) : `${asset.name}${step}`,
        new Set(groups),
      );
      return asset.name;
    },
    async move() {
      const folders = entries().filter(({ type, path }) => type === "folder" && !path.endsWith(".frames"));
      const files = entries().filter(({ type, path }) => type === "file" && path !== "game.wad");
      const { path: from } = below(3)
        ? favourite(files)
        : pick([...folders, ...files.filter(({ path }) => path.endsWith(".replay"))]);
      // A file's name is what says that its constants are colours.
      const isColors = from.endsWith("colors.ts");
      const name = isColors ? "colors.ts" : path.basename(from).replace(/(\.\w+)?$/, `~${step}$1`);
      await page.movePath(
        from,
        path.posix.join(below(2) && !isColors ? path.dirname(from) : `moved${step}`, name),
      );
      return from;
    },
    async reorder() {
      await page.loadRemappable();
      const from = 1 + below(numbers.length - 1);
      remap(numbers.toSpliced(from, 1).toSpliced(1 + below(numbers.length - 2), 0, from));
    },
    async removeColor() {
      await page.loadRemappable();
      remap(numbers.toSpliced(1 + below(numbers.length - 1), 1));
    },
    async remove() {
      const asset = pick(assets("sprite", "tile"));
      deleted.push(asset.name);
      await page.removePath(asset.path);
      return asset.path;
    },
    create: () =>
      page.createAssets([
        {
          name: `new${step}`,
          path: `made/new~${step}.spr`,
          document: blankDocument("sprite", { width: 2, height: 2 }),
        },
      ]),
    undo: () => stepInFile("undo"),
    undoAgain: () => stepInFile("undo"),
    redo: () => stepInFile("redo"),
    async travelInTree() {
      const direction = below(3) ? "undo" : "redo";
      const change = page.nextFileChange(direction);
      if (change) await page.travel(change, direction);
      return direction;
    },
    discard: () => page.discardEdits(pick(page.unsaved()) ?? main),
    save: () => page.saveDocument(pick(page.unsaved()) ?? main),
    saveAll: () => page.saveAll(),
  };
}

async function undoEverything(page) {
  while (page.useChanges.getState().undo.length > 0)
    await page.travel(page.useChanges.getState().undo.at(-1), "undo");
  for (const { path } of page.allDocuments())
    while (page.getDocument(path).history.past.length > 0) page.undo(path);
  await page.saveAll();
}

/** The code editor undoes typing, and is not here. */
const withoutNotes = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(NOTE, "")]));

test.each(SEEDS)(
  "the saved game stays whole through any acts, and undo restores every file (seed %i)",
  async (seed) => {
    const root = makeFolder();
    cpSync("examples/platformer", root, { recursive: true, filter: (file) => !file.includes(".tortuga") });
    const [random, first, deleted, done] = [generator(seed), lookOf(root), [], []];
    let page = await openPage(root);
    let [atStart, onDisk] = [contentsOf(root), ""];

    try {
      for (let step = 0; step < STEPS; step++) {
        if (seed % 2 === 0 && random.below(10) === 0) {
          done.push("restart");
          const texts = () =>
            page
              .dirtyDocuments()
              .map((document) => [document.path, page.currentText(document)])
              .sort();
          const before = texts();
          await page.close();
          page = await openPage(root);
          expect(texts()).toEqual(before);
          atStart = contentsOf(root);
        }

        const [name, act] = random.pick(Object.entries(actsOn(page, random, step, deleted)));
        done.push(name);
        done.push(`${done.pop()} ${(await act()) ?? ""}`);
        await page.settle();

        const saved = JSON.stringify(contentsOf(root));
        if (saved === onDisk) continue;
        onDisk = saved;

        const now = lookOf(root);
        expectSameLook(now, first);
        expectWholeReferences(now, deleted);
        if (page.unsaved().length > 0) continue;

        await page.reportDanglingReferences();
        expect(page.useProblems.getState().references).toEqual(danglingReferences(now.index));
      }

      await undoEverything(page);
      expect(withoutNotes(contentsOf(root))).toEqual(withoutNotes(atStart));
    } catch (error) {
      throw Object.assign(error, { message: `${error.message}\nafter: ${done.join(", ")}` });
    }
  },
);
