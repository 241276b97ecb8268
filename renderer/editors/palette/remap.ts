// Renumbering the main palette, and with it all that goes by its numbers, as one change.

import type { Rgb } from "../../../engine/base/game-data";
import { kindOfFile } from "../../../engine/formats/assets/asset-formats";
import { whyTooLarge } from "../../../engine/formats/assets/capacity";
import type { AssetDocument } from "../../../engine/formats/document/documents";
import { codeAfterRemap, namedColors } from "../../../engine/formats/references/color-numbers";
import type { Cells } from "../../../engine/graphics/grid";
import { editTogether } from "../../model/changes/making";
import { isArt, isBroken, type OpenDocument } from "../../model/documents/document";
import { mapCells } from "../../model/documents/patch";
import { loadDocuments } from "../../model/documents/reading";
import { allDocuments, getDocument, useDocuments } from "../../model/documents/store";
import { useProject } from "../../model/project/store";
import { indexOfDocuments, readIndex } from "../../model/references/reading";
import { translateHeld } from "../../parts/drawing/clipboard";
import { useInks } from "../../parts/pixels/inks";
import type { Arrangement } from "./arrangements";
import { artFiles, effectsUsing, usesOf } from "./usage";

/** A constant in the code. */
export interface ColorName {
  file: string;
  name: string;
}

/** All that an arrangement would renumber, beside the palette itself. */
export interface RemapReach {
  art: string[];
  palettes: string[];
  names: (ColorName & { isLikely: boolean })[];
  /** Other programs' files that go by the palette's numbers, and that the studio never writes. */
  foreign: string[];
}

/** For each of the 256 indices, the one that shows its colour afterwards. */
function tableOf({ moves, merges }: Arrangement): Uint8Array {
  return moves.map((_, index) => moves[merges.get(index) ?? index]);
}

function through(table: Uint8Array): (cells: Cells) => Cells {
  return (cells) => cells.map((index) => table[index]);
}

function renumbered(art: AssetDocument, table: Uint8Array): AssetDocument {
  if (art.kind !== "particles") return mapCells(art, through(table));

  const layers = art.layers.map((layer) => ({ ...layer, colors: layer.colors.map((index) => table[index]) }));
  return { ...art, layers };
}

function colorsOf(path: string): readonly Rgb[] {
  const palette = getDocument(path)?.settled;
  return palette?.kind === "palette" ? palette.colors : [];
}

/** The game's other palettes show the same art, so their colours stand in the same order. */
function otherPalettes(main: string): string[] {
  const listed = useProject.getState().assets.filter(({ kind, path }) => kind === "palette" && path !== main);
  return [...new Set(listed.map(({ path }) => path))];
}

/** Another palette in the new order. It takes any new colours from the main one, and keeps those that it has beyond it. */
function inNewOrder(own: readonly Rgb[], mainLength: number, { colors, moves, merges }: Arrangement): Rgb[] {
  const arranged = colors.map((color, index) => {
    const was = moves.indexOf(index);
    return merges.has(was) ? color : own[was % own.length];
  });
  return [...arranged, ...own.slice(mainLength)].slice(0, moves.length);
}

/** Art that the wad does not list yet must follow too, and so must be loaded. */
export async function loadRemappable(): Promise<void> {
  const files = useProject.getState().entries.filter(({ type }) => type === "file");
  await loadDocuments(
    files
      .map(({ path }) => path)
      .filter((path) => /^(sprite|tile|tileset|particles)$/.test(kindOfFile(path) ?? "")),
  );
  await readIndex();
}

export function reachOf(palette: string, arrangement: Arrangement): RemapReach {
  const table = tableOf(arrangement);
  const changing = [...table.keys()].filter((index) => table[index] !== index);
  const disturbsOrder = changing.some((index) => index < colorsOf(palette).length);
  const others = disturbsOrder ? otherPalettes(palette) : [];

  const names = disturbsOrder ? namedColors(indexOfDocuments()) : [];
  const indexed = allDocuments().filter(({ path, disk }) => {
    const listings = useProject.getState().assets.filter((asset) => asset.path === path);
    if (listings.length > 0 && listings.every(({ settings }) => settings?.colors)) return false;

    const content = disk?.foreign?.reading?.content;
    return (
      disturbsOrder &&
      content?.holds === "pictures" &&
      content.sprite.animations[0].frames[0].picture.format === "indexed"
    );
  });

  const { documents } = useDocuments.getState();
  return {
    art: [
      ...usesOf(artFiles(documents), changing).map(({ path }) => path),
      ...effectsUsing(documents, changing),
    ],
    palettes: others.filter((path) => getDocument(path)?.settled),
    names: names
      .filter(({ numbers }) => numbers.some(({ value }) => changing.includes(value)))
      .map(({ file, name, isAdded }) => ({ file, name, isLikely: !isAdded })),
    foreign: [
      ...new Set([
        ...indexed.map(({ path }) => path),
        ...others.filter((path) => getDocument(path)?.disk?.foreign),
      ]),
    ],
  };
}

function renumberHeld(table: Uint8Array): void {
  useInks.setState(({ left, right }) => ({ left: table[left], right: table[right] }));
  translateHeld("pixels", (stamp) => mapCells(stamp, through(table)));
}

/** Gives the palette its new colours, and the art, the other palettes and the constants in `names` the numbers that keep their look. */
export function remap(
  palette: string,
  label: string,
  arrangement: Arrangement,
  names: readonly ColorName[] = [],
): void {
  const reach = reachOf(palette, arrangement);
  const palettes = [palette, ...otherPalettes(palette)];
  const art = allDocuments().filter((document) =>
    document.kind === "palette" ? palettes.includes(document.path) : isArt(document),
  );
  const broken = art.find(isBroken);
  if (broken)
    throw new Error(
      `${broken.path} cannot be read, so it could not be remapped with the rest. Mend it first.`,
    );

  const table = tableOf(arrangement);
  const mainLength = colorsOf(palette).length;

  // Art that stays as it is takes part too, since its earlier steps and its later ones go by different numbers.
  function remapped(document: OpenDocument): OpenDocument {
    const { path, settled } = document;
    if (path === palette) return { ...document, settled: { kind: "palette", colors: arrangement.colors } };
    if (reach.palettes.includes(path))
      return {
        ...document,
        settled: { kind: "palette", colors: inNewOrder(colorsOf(path), mainLength, arrangement) },
      };
    return settled && reach.art.includes(path)
      ? { ...document, settled: renumbered(settled, table) }
      : document;
  }

  const code = allDocuments().flatMap((document) => {
    const own = new Set(names.flatMap(({ file, name }) => (file === document.path ? name : [])));
    return own.size > 0 ? { ...document, text: codeAfterRemap(document.text, own, table) } : [];
  });

  const back = arrangement.moves.map((_, index) => arrangement.moves.indexOf(index));
  const documents = art.filter(({ settled }) => settled).map(remapped);
  // Numbers past 15 take two digits each.
  for (const { path, settled, disk } of documents) {
    const reason =
      settled && whyTooLarge(settled, { before: getDocument(path)?.settled, style: disk?.style });
    if (reason)
      throw new Error(`Nothing was remapped, because ${path} could not be saved afterwards. ${reason}`);
  }

  editTogether({
    label,
    documents: [...documents, ...code],
    spansArt: true,
    effect: { redo: () => renumberHeld(table), undo: () => renumberHeld(back) },
  });
}
