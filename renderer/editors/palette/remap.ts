// Renumbering the art along with its palette, as one step of the palette's history.
//
// Moving colours loses nothing, so it is no step in a sprite's own history: the sprite and all of
// its history are renumbered in place. Its undo then keeps working whatever is undone first.
// Merging colours does lose something, so that is a step in each file that it touches.
import type { Cells } from "../../../engine/graphics/grid";
import { currentText, isBroken, type OpenDocument } from "../../model/documents/document";
import { editAsset, undo } from "../../model/documents/editing";
import { mapCells } from "../../model/documents/patch";
import { saveTogether } from "../../model/documents/saving";
import { getDocument, putDocuments, useDocuments } from "../../model/documents/store";
import type { SideEffect, Step } from "../../model/documents/undo-history";
import type { Arrangement } from "./arrangements";
import { type ArtFile, artFiles, usesOf } from "./usage";

function allArt(): ArtFile[] {
  return artFiles(useDocuments.getState().documents);
}

function through(table: ArrayLike<number>): (cells: Cells) => Cells {
  return (cells) => cells.map((index) => table[index]);
}

/** A sprite that is open as text shows its change there too. */
function withTextInStep(document: OpenDocument): OpenDocument {
  return document.asText && !isBroken(document)
    ? { ...document, text: currentText(document), parsed: document.settled }
    : document;
}

function renumber(palette: string, moves: Uint8Array): void {
  const change = through(moves);
  const steps = (list: readonly Step[]): Step[] =>
    list.map((step) => ({ ...step, patch: mapCells(step.patch, change) }));

  const documents = allArt().flatMap(({ path }) => getDocument(path) ?? []);
  putDocuments(
    documents.map((document) => {
      const asset = mapCells(document.settled, change);
      const history = { past: steps(document.history.past), future: steps(document.history.future) };
      return withTextInStep({ ...document, asset, settled: asset, history });
    }),
  );
  saveTogether([palette, ...documents.map(({ path }) => path).filter((path) => getDocument(path)?.dirty)]);
}

/** Gives the way to take the merge back, in the files that have not been edited since. */
function merge(merges: Arrangement["merges"]): () => void {
  const table = Array.from({ length: 256 }, (_, index) => merges.get(index) ?? index);
  const files = allArt();
  const touched = new Set(usesOf(files, [...merges.keys()]).map(({ path }) => path));
  const mark: SideEffect = { undo() {}, redo() {} };

  for (const { path, art } of files) {
    if (touched.has(path)) editAsset(path, "Merge colours", mapCells(art, through(table)), mark);
  }

  return () => {
    for (const { path } of allArt()) {
      if (getDocument(path)?.history.past.at(-1)?.effect === mark) undo(path);
    }
    putDocuments(
      allArt()
        .flatMap(({ path }) => getDocument(path) ?? [])
        .map(withTextInStep),
    );
  };
}

/** The files whose pixels the arrangement would renumber. */
export function filesToRemap({ moves, merges }: Arrangement): string[] {
  const changing = [...moves.keys()].filter((index) => moves[index] !== index || merges.has(index));
  return usesOf(allArt(), changing).map(({ path }) => path);
}

/** Gives the palette its new colours, and every sprite and tile the indices that keep its look. */
export function remap(palette: string, label: string, { colors, moves, merges }: Arrangement): void {
  const broken = [...useDocuments.getState().documents.values()].find(
    (document) => (document.kind === "sprite" || document.kind === "tile") && isBroken(document),
  );
  if (broken)
    throw new Error(
      `${broken.path} cannot be read, so it could not be remapped with the rest. Mend it first.`,
    );

  const back = Uint8Array.from(moves, (_, index) => moves.indexOf(index));
  let unmerge = (): void => {};

  const effect: SideEffect = {
    redo() {
      unmerge = merge(merges);
      renumber(palette, moves);
    },
    undo() {
      renumber(palette, back);
      unmerge();
    },
  };
  effect.redo();
  editAsset(palette, label, { kind: "palette", colors }, effect);
}
