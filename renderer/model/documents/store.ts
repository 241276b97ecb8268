import { create } from "zustand";
import { type OpenDocument, refreshed } from "./document";

interface DocumentsState {
  /** By path: the wad, every asset that it lists, and whatever else has been opened. */
  documents: ReadonlyMap<string, OpenDocument>;
}

export const useDocuments = create<DocumentsState>(() => ({ documents: new Map() }));

export function getDocument(path: string): OpenDocument | undefined {
  return useDocuments.getState().documents.get(path);
}

export function useDocument(path: string): OpenDocument | undefined {
  return useDocuments((state) => state.documents.get(path));
}

export function allDocuments(): OpenDocument[] {
  return [...useDocuments.getState().documents.values()];
}

export function documentWithId(id: number): OpenDocument | undefined {
  return allDocuments().find((document) => document.id === id);
}

export function dirtyDocuments(): OpenDocument[] {
  return allDocuments().filter((document) => document.dirty);
}

/** Stores and drops documents as one change. */
export function putDocuments(changed: readonly OpenDocument[], dropped: readonly string[] = []): void {
  if (changed.length === 0 && dropped.length === 0) return;

  const documents = new Map(useDocuments.getState().documents);
  for (const path of dropped) documents.delete(path);
  for (const document of changed) documents.set(document.path, refreshed(document));
  useDocuments.setState({ documents });
}

export function updateDocument(path: string, update: (document: OpenDocument) => OpenDocument): void {
  const document = getDocument(path);
  const updated = document && update(document);
  if (updated && updated !== document) putDocuments([updated]);
}
