// Making, moving and deleting files, and renaming assets. Each is one change on disk, with all that refers to them.

import { base64Of } from "../../../engine/base/base64";
import { printDocument } from "../../../engine/formats/assets/asset-formats";
import type { AssetDocument } from "../../../engine/formats/document/documents";
import { relativePath } from "../../../engine/formats/files/paths";
import { folderOf, isWithin, nameOf } from "../../../engine/formats/files/project-paths";
import { encodeText } from "../../../engine/formats/files/text";
import { framesOf } from "../../../engine/formats/references/file-uses";
import {
  complainOfRename,
  followMove,
  followRemoval,
  followRename,
} from "../../../engine/formats/references/following";
import { sheetPrefix } from "../../../engine/formats/references/map-links";
import type { AssetName } from "../../../engine/formats/references/project-index";
import { framesFolder, REPLAY_EXTENSION } from "../../../engine/formats/replay/replay-checks";
import { setWadAsset, setWadAssetSettings } from "../../../engine/formats/wad/wad-edit";
import { inTurn, inTurnOn } from "../documents/disk-queue";
import { getDocument } from "../documents/store";
import { DEFAULT_WAD } from "../following/binding";
import { type ProjectAsset, useProject } from "../project/store";
import { readProject } from "../references/reading";
import type { Change } from "./change";
import type { FileStep } from "./file-steps";
import { changeOnDisk } from "./making";
import { symbolRename } from "./symbol-renames";
import { nameFiles } from "./travelling";

export type WadEdit = (text: string, wadPath: string) => string;

/** What else changes as files are added. */
export interface Accompanying {
  editWad?: WadEdit;
  /** By path, what open assets become. They are saved with the new files. */
  replaced?: ReadonlyMap<string, AssetDocument>;
}

const NEW_WAD = "format: 1\n";

function writing(path: string, bytes: Uint8Array): FileStep {
  return { type: "write", path, base64: base64Of(bytes), expect: null };
}

/** Makes the steps together with an edit to the wad. A project that has no wad gets one if it needs it. */
export function changeWithWad(
  label: string,
  steps: FileStep[],
  edit: WadEdit = (text) => text,
  replaced: ReadonlyMap<string, AssetDocument> = new Map(),
): Promise<void> {
  return inTurn(async () => {
    const wadPath = useProject.getState().wadPath ?? DEFAULT_WAD;
    if (getDocument(wadPath)) {
      const follower = (text: string, path: string): string => {
        const asset = replaced.get(path);
        return asset ? printDocument(asset, text) : edit(text, path);
      };
      const documents = [wadPath, ...replaced.keys()];
      await changeOnDisk({ label, steps, following: { follower, reading: { documents } } });
      return;
    }

    const text = edit(NEW_WAD, wadPath);
    await changeOnDisk({
      label,
      steps: text === NEW_WAD ? steps : [...steps, writing(wadPath, encodeText(text))],
    });
  });
}

export function listing(assets: readonly ProjectAsset[]): WadEdit {
  return (text, wadPath) =>
    assets.reduce(
      (edited, { kind, name, path, settings = {} }) =>
        setWadAssetSettings(
          setWadAsset(edited, kind, name, relativePath(path, wadPath)),
          kind,
          name,
          settings,
        ),
      text,
    );
}

export function createFile(path: string, text: string): Promise<void> {
  return createFiles([[path, encodeText(text)]]);
}

/** Writes new files and lists some of them in the wad, all or none. */
export function createFiles(
  files: readonly [path: string, bytes: Uint8Array][],
  listed: readonly ProjectAsset[] = [],
  { editWad = (text) => text, replaced }: Accompanying = {},
): Promise<void> {
  const label = `Add ${nameFiles(files.length > 0 ? files.map(([path]) => path) : listed)}`;
  return changeWithWad(
    label,
    files.map(([path, bytes]) => writing(path, bytes)),
    (text, wadPath) => editWad(listing(listed)(text, wadPath), wadPath),
    replaced,
  );
}

export function createFolder(path: string): Promise<void> {
  return changeWithWad(`Add ${nameOf(path)}`, [{ type: "folder", path }]);
}

export interface NewAsset {
  name: string;
  path: string;
  document: AssetDocument;
}

/** Writes new assets and lists them in the wad, in place of any with the same names. */
export function createAssets(assets: readonly NewAsset[], accompanying?: Accompanying): Promise<void> {
  return createFiles(
    assets.map(({ path, document }) => [path, encodeText(printDocument(document))]),
    assets.map(({ name, path, document }) => ({ kind: document.kind, name, path })),
    accompanying,
  );
}

/** Lists a file that is already in the project. */
export function addToWad(asset: ProjectAsset): Promise<void> {
  return changeWithWad(`Add ${nameOf(asset.path)} to the game`, [], listing([asset]));
}

/** Edits the wad alone, and saves that edit. */
export function changeWad(edit: (text: string) => string): Promise<void> {
  return changeWithWad("Change the game's settings", [], edit);
}

/** Renames or moves a file or a folder. Unsaved edits, undo history and a replay's frames go with it. */
export function movePath(file: string, to: string): Promise<Change | undefined> {
  return inTurnOn(file, async (path) => {
    const { index, reading } = await readProject();
    const frames = to.endsWith(REPLAY_EXTENSION) && framesOf(index.texts.paths, path);
    const steps: FileStep[] = [{ type: "move", path, to }];
    if (frames) steps.push({ type: "move", path: frames, to: framesFolder(to) });

    const label = `${folderOf(path) === folderOf(to) ? "Rename" : "Move"} ${nameOf(path)}`;
    return changeOnDisk({ label, steps, following: { follower: followMove(index, path, to), reading } });
  });
}

/** Deletes a file or a folder, and a replay's frames. They, and any unsaved edits to them, go to the local history. */
export function removePath(file: string): Promise<Change | undefined> {
  return inTurnOn(file, async (path) => {
    const { index, reading } = await readProject();
    const going = [path, framesOf(index.texts.paths, path) ?? []].flat();
    const following = followRemoval(index, path);
    const follower = (text: string, each: string): string =>
      isWithin(each, path) ? text : following(text, each);

    const steps = going.map((each): FileStep => ({ type: "remove", path: each }));
    return changeOnDisk({ label: `Delete ${nameOf(path)}`, steps, following: { follower, reading } });
  });
}

/** Gives an asset another name, in the wad, the code and the maps. `groups` are the doubtful uses that follow too. */
export function renameAsset(
  asset: AssetName,
  to: string,
  groups: ReadonlySet<string>,
): Promise<Change | undefined> {
  return inTurn(async () => {
    const { index, reading } = await readProject();
    const complaint = complainOfRename(index, asset, to);
    if (complaint) throw new Error(complaint);

    const ofSheet =
      asset.kind === "tileset" ? symbolRename(sheetPrefix(asset.name), sheetPrefix(to)) : undefined;
    const effect = asset.kind === "tile" ? symbolRename(asset.name, to) : ofSheet;
    const label = `Rename the ${asset.kind} ${asset.name}`;
    return changeOnDisk({
      label,
      following: { follower: followRename(index, asset, to, groups), reading },
      effect,
    });
  });
}
