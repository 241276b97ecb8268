// Making, moving and deleting files. Each is one change on disk together with the wad's part in it.
import type { FileChange, Revision } from "../../electron/host/contract";
import { printDocument } from "../../engine/formats/asset-formats";
import type { AssetDocument } from "../../engine/formats/documents";
import { pathForWad } from "../../engine/formats/project-files";
import { encodeText } from "../../engine/formats/text";
import { setWadAsset } from "../../engine/formats/wad-edit";
import { inTurn } from "../documents/disk-queue";
import { isInConflict, type OpenDocument } from "../documents/document";
import { decodeVersion } from "../documents/reading";
import { keepInHistory, moveCompanions, writeChange } from "../documents/saving";
import { getDocument, putDocuments, updateDocument, useDocuments } from "../documents/store";
import { toBase64 } from "../host/base64";
import { call } from "../host/client";
import { closeTabs, moveTabs } from "../workbench/store";
import { bindProject, DEFAULT_WAD, projectFiles } from "./binding";
import { listFiles } from "./disk-events";
import { isWithin, movedPath } from "./paths";
import { inProject, type ProjectAsset, useProject } from "./store";
import { type WadPlace, wadAfterMove, wadAfterRemoval } from "./wad-changes";

type WadEdit = (text: string, place: WadPlace) => string;

const NEW_WAD = "format: 1\n";

/**
 * Makes the changes and the edit to the wad, all or none. If the wad has unsaved edits, the file
 * and the editor each get the edit, so nothing is saved that the user did not save.
 */
async function commit(changes: FileChange[], editWad?: WadEdit): Promise<void> {
  const wadPath = useProject.getState().wadPath ?? DEFAULT_WAD;
  const place = { wadPath, files: projectFiles() };
  const wad = getDocument(wadPath);
  const [savedBefore, shownBefore] = [wad?.disk?.text ?? NEW_WAD, wad?.text ?? NEW_WAD];
  const [saved, shown] = [savedBefore, shownBefore].map((text) => editWad?.(text, place) ?? text);

  const touchesWad = saved !== savedBefore || shown !== shownBefore;
  if (touchesWad && wad && (isInConflict(wad) || wad.disk?.isBinary)) {
    throw new Error(`${wadPath} has to change too, and cannot as it stands. Open it to see why.`);
  }

  const wadWrite = saved === savedBefore ? [] : [writeChange(wadPath, saved, wad?.disk)];
  const revisions = await call("files.change", { ...inProject(), changes: [...wadWrite, ...changes] });
  if (!touchesWad) return;

  updateDocument(wadPath, (now) => {
    const text = now.text === shownBefore ? shown : now.text;
    if (wadWrite.length === 0) return { ...now, text };

    const disk = decodeVersion(wadPath, encodeText(saved, now.disk?.style), revisions[wadPath]);
    return { ...now, text, disk, base: disk.revision };
  });
}

function change(changes: FileChange[], editWad?: WadEdit): Promise<void> {
  return inTurn(async () => {
    await commit(changes, editWad);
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
      (edited, { kind, name, path }) => setWadAsset(edited, kind, name, pathForWad(path, wadPath)),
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
    ([path, bytes]): FileChange => ({ type: "write", path, base64: toBase64(bytes), expect: null }),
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

/** Renames or moves a file or a folder. Unsaved edits and undo history go with it. */
export function movePath(from: string, to: string): Promise<void> {
  return inTurn(async () => {
    await commit([{ type: "move", path: from, to }], (text, place) => wadAfterMove(text, place, from, to));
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
  });
}

/** Deletes a file or a folder. It, and any unsaved edits to it, go to the local history. */
export function removePath(path: string): Promise<void> {
  return inTurn(async () => {
    const going = documentsWithin(path);
    for (const document of going) if (document.dirty) await keepInHistory(document);

    const takesWad = isWithin(useProject.getState().wadPath ?? DEFAULT_WAD, path);
    await commit(
      [{ type: "remove", path }],
      takesWad ? undefined : (text, place) => wadAfterRemoval(text, place, path),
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
