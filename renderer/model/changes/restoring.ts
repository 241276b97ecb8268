// Bringing versions back from the local history.

import type { FileVersion } from "../../../electron/host/contract";
import { bytesOfBase64 } from "../../../engine/base/base64";
import { folderOf } from "../../../engine/formats/files/project-paths";
import { locateAsset } from "../../../engine/formats/project/project-files";
import type { FontSettings } from "../../../engine/formats/wad/font-settings";
import { parseWad } from "../../../engine/formats/wad/wad";
import { setWadFont, setWadSetting } from "../../../engine/formats/wad/wad-edit";
import { collectProblems } from "../../../engine/problems/problem";
import { call } from "../../base/host/client";
import { type DiskVersion, withRestoredText } from "../documents/document";
import { decodeVersion, loadDocuments } from "../documents/reading";
import { keepInHistory } from "../documents/saving";
import { getDocument, updateDocument } from "../documents/store";
import { projectFiles } from "../following/binding";
import { complainOfAssetName, freeName, freeSymbol } from "../project/names";
import { inProject, useProject } from "../project/store";
import type { FileStep } from "./file-steps";
import { editTogether } from "./making";
import { changeWithWad, listing, type WadEdit } from "./operations";
import { nameFiles } from "./travelling";

export interface ReadVersion extends FileVersion {
  base64: string;
  content: DiskVersion;
}

/** Reads an earlier version, and loads the file as it is now to compare it with. */
export async function readVersion(version: FileVersion): Promise<ReadVersion> {
  const [{ base64 }] = await Promise.all([
    call("history.read", { ...inProject(), id: version.id }),
    loadDocuments([version.path]),
  ]);
  return { ...version, base64, content: decodeVersion(version.path, bytesOfBase64(base64), version.id) };
}

/** The version, and those that the same act left of other files: all of a deleted folder, or of a remap. */
export function versionsWith(version: FileVersion, all: readonly FileVersion[]): FileVersion[] {
  return version.act
    ? all.filter(({ act, reason }) => act === version.act && reason === version.reason)
    : [version];
}

function withFolders(path: string): { path: string; type: "folder"; size: number }[] {
  const folder = folderOf(path);
  return folder ? [...withFolders(folder), { path: folder, type: "folder", size: 0 }] : [];
}

/** Puts back the wad's lines for files that come back, from the wad as it was when they went. */
async function relisting(versions: readonly FileVersion[]): Promise<WadEdit | undefined> {
  const { wadPath, assets: present, wad: now } = useProject.getState();
  const [{ act, time }] = versions;
  const wads = wadPath ? await call("history.list", { ...inProject(), path: wadPath }) : [];
  // A version from before acts were recorded goes by the wad that was replaced just before it.
  const earlier = wads.find((wad) => (act ? wad.act === act : wad.time < time));
  if (!earlier || !wadPath) return undefined;

  const { content } = await readVersion(earlier);
  const wad = collectProblems([], () => parseWad(content.text, wadPath).wad);
  const entries = versions.flatMap(({ path, size }) => [
    ...withFolders(path),
    { path, size, type: "file" as const },
  ]);
  const files = projectFiles([...new Map(entries.map((entry) => [entry.path, entry])).values()]);

  const assets = (wad?.assets ?? []).flatMap(({ kind, name, path: written, font, settings }) => {
    const { path } = locateAsset({ path: written }, wadPath, files);
    if (!path || present.some((asset) => asset.path === path && asset.kind === kind)) return [];

    const isTaken = (each: string): boolean =>
      present.some((asset) => asset.kind === kind && asset.name === each);
    if (!isTaken(name)) return { kind, name, path, font, settings };
    return {
      kind,
      name: kind === "tile" ? freeSymbol() : freeName(name, (each) => !complainOfAssetName(kind, each)),
      path,
      font,
      settings,
    };
  });

  const { icon } = wad?.settings ?? {};
  const hadIcon = !now.settings.icon && assets.some(({ name }) => name === icon);
  return (text, path) => {
    const listed = listing(assets)(hadIcon ? setWadSetting(text, "icon", icon) : text, path);
    return assets.reduce((edited, { name, font }) => withFontSettings(edited, name, font), listed);
  };
}

function withFontSettings(text: string, name: string, font?: FontSettings): string {
  const keys = ["size", "fallback", "ranges"] as const;
  return font ? keys.reduce((edited, key) => setWadFont(edited, name, key, font[key]), text) : text;
}

/** Text comes back as an unsaved edit, and a deleted or binary file is written at once. Undo takes either back. */
export async function restoreVersions(wanted: readonly FileVersion[]): Promise<void> {
  const versions: ReadVersion[] = [];
  for (const version of wanted) versions.push(await readVersion(version));

  const label = `Restore ${nameFiles(versions)}`;
  const act = crypto.randomUUID();
  for (const document of versions.flatMap(({ path }) => getDocument(path) ?? []))
    if (document.dirty) await keepInHistory(document, act);

  const written = versions.filter(
    ({ path, content }) => content.isBinary || (getDocument(path)?.disk?.isBinary ?? !getDocument(path)),
  );
  if (written.length > 0) {
    const steps = written.map(
      ({ path, base64 }): FileStep => ({
        type: "write",
        path,
        base64,
        expect: getDocument(path)?.disk?.revision ?? null,
      }),
    );
    const gone = written.filter(({ reason }) => reason === "deleted");
    await changeWithWad(label, steps, gone.length > 0 ? await relisting(gone) : undefined);
  }

  const documents = versions.flatMap((version) => {
    const document = written.includes(version) ? undefined : getDocument(version.path);
    return document ? withRestoredText(document, version.content.text, "Restore version") : [];
  });
  if (documents.length === 1) updateDocument(documents[0].path, () => documents[0]);
  if (documents.length > 1)
    editTogether({ label, documents, spansArt: documents.some(({ kind }) => kind === "palette") });
}
