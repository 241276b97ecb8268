// The project's index, from the files as they stand in the editors.
import { bytesOfBase64 } from "../../../engine/base/base64";
import {
  type IndexedText,
  isCode,
  LARGEST_SOURCE,
  mayRefer,
  ProjectIndex,
} from "../../../engine/formats/references/project-index";
import { call } from "../../base/host/client";
import { inTurn } from "../documents/disk-queue";
import { currentText, type DiskVersion, isBroken, type OpenDocument } from "../documents/document";
import { decodeVersion, readFiles } from "../documents/reading";
import { getDocument } from "../documents/store";
import { projectFiles } from "../following/binding";
import { inProject, useProject } from "../project/store";

/** The files that can refer to others. */
export interface ProjectReading {
  /** Those that an editor has as text of ours. */
  documents: string[];
  /** The rest, such as Tiled's, as they are on disk. */
  others?: ReadonlyMap<string, DiskVersion>;
}

const indexed = new WeakMap<OpenDocument, IndexedText>();

function textOf(document: OpenDocument): IndexedText {
  const { settled } = document;
  const map = settled?.kind === "map" && !isBroken(document) ? settled : undefined;
  const text = indexed.get(document) ?? {
    map,
    // Printing a large map takes a while, and is seldom needed.
    get text() {
      return currentText(document);
    },
  };
  indexed.set(document, text);
  return text;
}

function editable(path: string): OpenDocument | undefined {
  const document = getDocument(path);
  return document?.disk?.isBinary ? undefined : document;
}

function filePaths(): string[] {
  return useProject.getState().entries.flatMap(({ type, path }) => (type === "file" ? path : []));
}

/** Of what is loaded, and of `others`. */
export function indexOfDocuments(others: ReadonlyMap<string, IndexedText> = new Map()): ProjectIndex {
  function read(path: string): IndexedText | undefined {
    const document = editable(path);
    return document ? textOf(document) : others.get(path);
  }
  return new ProjectIndex({
    files: projectFiles(),
    paths: filePaths(),
    wadPath: useProject.getState().wadPath,
    read,
  });
}

/** Only for work that already has its turn. */
export function loadCode(): Promise<void> {
  const { entries } = useProject.getState();
  const code = entries.filter(
    ({ type, path, size }) => type === "file" && isCode(path) && size <= LARGEST_SOURCE,
  );
  return readFiles(code.map(({ path }) => path).filter((path) => !getDocument(path)));
}

/** Reads every file that can refer to another. Only for work that already has its turn. */
export async function readProject(): Promise<{ index: ProjectIndex; reading: ProjectReading }> {
  await loadCode();
  const referring = filePaths().filter(
    (path) => mayRefer(path) || /^(map|data|particles)$/.test(getDocument(path)?.kind ?? ""),
  );
  const files = await call("files.read", {
    ...inProject(),
    paths: referring.filter((path) => !editable(path) && !isCode(path)),
  });

  const versions = files.flatMap((file): [string, DiskVersion][] =>
    "base64" in file
      ? [[file.path, decodeVersion(file.path, bytesOfBase64(file.base64), file.revision)]]
      : [],
  );
  const others = new Map(versions.filter(([, { isBinary }]) => !isBinary));
  const texts = new Map([...others].map(([path, { text }]) => [path, { text }]));
  return { index: indexOfDocuments(texts), reading: { documents: referring.filter(editable), others } };
}

export async function readIndex(): Promise<ProjectIndex> {
  return (await inTurn(readProject)).index;
}
