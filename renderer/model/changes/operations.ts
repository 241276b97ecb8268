// Making, moving and deleting files. Each is one change on disk together with the wad's part in it.
import type { FileChange, Revision } from "../../../electron/host/contract";
import { base64Of } from "../../../engine/base/base64";
import { printDocument } from "../../../engine/formats/assets/asset-formats";
import type { AssetDocument } from "../../../engine/formats/document/documents";
import { relativePath } from "../../../engine/formats/files/paths";
import { encodeText } from "../../../engine/formats/files/text";
import { setWadAsset } from "../../../engine/formats/wad/wad-edit";
import { inTurn, inTurnOn, moveWaitingWork } from "../documents/disk-queue";
import type { OpenDocument } from "../documents/document";
import { keepInHistory, moveCompanions, writeChange } from "../documents/saving";
import { putDocuments, useDocuments } from "../documents/store";
import { bindProject, DEFAULT_WAD } from "../following/binding";
import { listFiles } from "../following/disk-events";
import { isWithin, movedPath } from "../project/paths";
import { type ProjectAsset, useProject } from "../project/store";
import { closeTabs, moveTabs } from "../tabs/store";
import { commit, importRewrites, type WadEdit, wadRewrites } from "./rewrites";
import { wadAfterMove, wadAfterRemoval } from "./wad-changes";

function change(changes: FileChange[], editWad?: WadEdit): Promise<void> {
  return inTurn(async () => {
    await commit(changes, wadRewrites(editWad));
    await listFiles();
    await bindProject();
  });
}

function documentsWithin(path: string): OpenDocument[] {
  return [...useDocuments.getState().documents.values()].filter((document) => isWithin(document.path, path));
}

function listing(assets: readonly ProjectAsset[]): WadEdit {
  return (text, { wadPath }) =>
    assets.reduce(
      (edited, { kind, name, path }) => setWadAsset(edited, kind, name, relativePath(path, wadPath)),
      text,
    );
}

export function createFile(path: string, text: string): Promise<void> {
  return change([writeChange(path, text)]);
}

/** Writes a file that need not be text, over the revision `expect` or as a new one. */
export function writeBytes(path: string, base64: string, expect: Revision | null): Promise<void> {
  return change([{ type: "write", path, base64, expect }]);
}

/** Writes new files and lists some of them in the wad, all or none. */
export function createFiles(
  files: readonly [path: string, bytes: Uint8Array][],
  listed: readonly ProjectAsset[] = [],
): Promise<void> {
  const writes = files.map(
    ([path, bytes]): FileChange => ({ type: "write", path, base64: base64Of(bytes), expect: null }),
  );
  return change(writes, listing(listed));
}

export function createFolder(path: string): Promise<void> {
  return change([{ type: "folder", path }]);
}

export interface NewAsset {
  name: string;
  path: string;
  document: AssetDocument;
}

/** Writes new assets and lists them in the wad, in place of any with the same names. */
export function createAssets(assets: readonly NewAsset[]): Promise<void> {
  return createFiles(
    assets.map(({ path, document }) => [path, encodeText(printDocument(document))]),
    assets.map(({ name, path, document }) => ({ kind: document.kind, name, path })),
  );
}

/** Lists a file that is already in the project. */
export function addToWad(asset: ProjectAsset): Promise<void> {
  return change([], listing([asset]));
}

/** Edits the wad alone, and saves that edit. */
export function changeWad(edit: (text: string) => string): Promise<void> {
  return change([], edit);
}

/** Renames or moves a file or a folder. Unsaved edits and undo history go with it, and imports follow it. */
export function movePath(from: string, to: string): Promise<void> {
  return inTurn(async () => {
    const ofCode = await importRewrites(from, to);
    const ofWad = wadRewrites((text, place) => wadAfterMove(text, place, from, to));
    await commit([{ type: "move", path: from, to }], [...ofWad, ...ofCode]);
    await listFiles();

    // The documents stay under their old paths until the game has let go of those.
    const moving = documentsWithin(from);
    putDocuments(moving.map((document) => ({ ...document, path: movedPath(document.path, from, to) })));
    moveTabs(from, to);
    moveCompanions((path) => movedPath(path, from, to));
    await bindProject();
    putDocuments(
      [],
      moving.map(({ path }) => path),
    );
    moveWaitingWork((path) => movedPath(path, from, to));
  });
}

/** Deletes a file or a folder. It, and any unsaved edits to it, go to the local history. */
export function removePath(file: string): Promise<void> {
  return inTurnOn(file, async (path) => {
    const going = documentsWithin(path);
    for (const document of going) if (document.dirty) await keepInHistory(document);

    const takesWad = isWithin(useProject.getState().wadPath ?? DEFAULT_WAD, path);
    await commit(
      [{ type: "remove", path }],
      takesWad ? [] : wadRewrites((text, place) => wadAfterRemoval(text, place, path)),
    );

    closeTabs((tab) => isWithin(tab, path));
    putDocuments(
      [],
      going.map((document) => document.path),
    );
    await listFiles();
    await bindProject();
  });
}
