// One model a file, made when it is first needed and kept for as long as its document is.
import type { editor } from "monaco-editor/editor";
import { currentText, isOnlyText, type OpenDocument } from "../../../model/documents/document";
import { showAsText } from "../../../model/documents/editing";
import { getDocument, useDocuments } from "../../../model/documents/store";
import { OpenFile } from "./open-file";

type Documents = ReadonlyMap<string, OpenDocument>;

const files = new Map<string, OpenFile>();

/** An asset's text lags behind the edits made to it as a picture, until it is asked for. */
function refresh(file: OpenFile, document: OpenDocument): void {
  if (!isOnlyText(document.kind) && !document.asText) return;

  if (currentText(document) === document.text) file.follow(document);
  else showAsText(document.path, true);
}

/** Undefined when the file has no document. */
export function fileFor(path: string): OpenFile | undefined {
  const document = getDocument(path);
  if (!document) return undefined;

  const file = files.get(path) ?? new OpenFile(document);
  files.set(path, file);
  refresh(file, document);
  return file;
}

export function modelFor(path: string): editor.ITextModel | undefined {
  return fileFor(path)?.model;
}

/** A moved document turns up under its new path with the very same version of the disk. */
function followMoves(documents: Documents, before: Documents): void {
  const arrived = [...documents.values()].filter(
    ({ path, disk }) => disk && !before.has(path) && !files.has(path),
  );

  for (const [path, file] of [...files]) {
    const moved = arrived.find(({ disk }) => disk === before.get(path)?.disk);
    if (!moved) continue;

    files.delete(path);
    files.set(moved.path, file.movedTo(moved));
  }
}

export function followDocuments(): void {
  useDocuments.subscribe(({ documents }, { documents: before }) => {
    if (documents.size > before.size) followMoves(documents, before);

    for (const [path, file] of files) {
      const document = getDocument(path);
      if (!document) {
        files.delete(path);
        file.model.dispose();
      } else if (document !== before.get(path)) {
        refresh(file, document);
      }
    }
  });
}
