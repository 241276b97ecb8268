// The edits that a change to the project's files brings with it, to the wad and to imports.

import type { FileChange } from "../../../electron/host/contract";
import { encodeText } from "../../../engine/formats/files/text";
import { call } from "../../base/host/client";
import { isInConflict } from "../documents/document";
import { decodeVersion, readFiles } from "../documents/reading";
import { writeChange } from "../documents/saving";
import { getDocument, updateDocument } from "../documents/store";
import { DEFAULT_WAD, projectFiles } from "../following/binding";
import { isSource, isWithin } from "../project/paths";
import { inProject, useProject } from "../project/store";
import { codeAfterMove } from "../references/import-changes";
import { findImports } from "../references/import-finder";
import type { WadPlace } from "./wad-changes";

export type WadEdit = (text: string, place: WadPlace) => string;

interface Versions {
  before: string;
  after: string;
}

/** One edit, made both to a file and to its editor, so that nothing is saved that the user did not save. */
interface Rewrite {
  path: string;
  saved: Versions;
  shown: Versions;
}

const NEW_WAD = "format: 1\n";

const differ = ({ before, after }: Versions): boolean => before !== after;

export function wadRewrites(edit?: WadEdit): Rewrite[] {
  if (!edit) return [];

  const path = useProject.getState().wadPath ?? DEFAULT_WAD;
  const wad = getDocument(path);
  const [saved, shown] = [wad?.disk?.text, wad?.text].map((before = NEW_WAD) => ({
    before,
    after: edit(before, { wadPath: path, files: projectFiles() }),
  }));
  return [{ path, saved, shown }];
}

/** For a move that is about to be made. Only for work that already has its turn. */
export async function importRewrites(from: string, to: string): Promise<Rewrite[]> {
  const paths = useProject
    .getState()
    .entries.flatMap(({ type, path }) => (type === "file" && isSource(path) ? [path] : []));
  if (!paths.some((path) => isWithin(path, from))) return [];

  const code = paths.filter((path) => !/\.json$/i.test(path));
  await readFiles(code.filter((path) => !getDocument(path)));
  const move = { from, to, sources: new Set(paths) };

  async function rewrite(path: string): Promise<Rewrite> {
    const document = getDocument(path);
    const edit = async (before = ""): Promise<Versions> => ({
      before,
      after: codeAfterMove(before, await findImports(before), path, move),
    });
    return { path, saved: await edit(document?.disk?.text), shown: await edit(document?.text) };
  }
  return Promise.all(code.map(rewrite));
}

/** Makes the changes and the rewrites, all or none. */
export async function commit(changes: FileChange[], all: readonly Rewrite[]): Promise<void> {
  const rewrites = all.filter(({ saved, shown }) => differ(saved) || differ(shown));
  const writes = rewrites.flatMap(({ path, saved }) => {
    const document = getDocument(path);
    if (document && (isInConflict(document) || document.disk?.isBinary)) {
      throw new Error(`${path} has to change too, and cannot as it stands. Open it to see why.`);
    }
    return differ(saved) ? [writeChange(path, saved.after, document?.disk)] : [];
  });
  const revisions = await call("files.change", { ...inProject(), changes: [...writes, ...changes] });

  for (const { path, saved, shown } of rewrites) {
    updateDocument(path, (now) => {
      const text = now.text === shown.before ? shown.after : now.text;
      if (!differ(saved)) return { ...now, text };

      const disk = decodeVersion(path, encodeText(saved.after, now.disk?.style), revisions[path]);
      return { ...now, text, disk, base: disk.revision };
    });
  }
}
