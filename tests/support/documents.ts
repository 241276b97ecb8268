// Documents in the renderer's stores, for unit tests that run with no page and no host.
import { vi } from "vitest";
import { DEFAULT_TEXT_STYLE } from "../../engine/formats/files/text";
import { type DiskVersion, type DocumentKind, newDocument } from "../../renderer/model/documents/document";
import { putDocuments, useDocuments } from "../../renderer/model/documents/store";

vi.mock("../../renderer/base/host/launch", () => ({ launch: { secret: "" }, windowId: "test" }));

/** Its revision is its text. */
export function onDisk(text: string): DiskVersion {
  return { revision: text, text, style: DEFAULT_TEXT_STYLE, problems: [] };
}

/** Makes these the only open documents. */
export function openDocuments(files: Record<string, [DocumentKind, string]>): void {
  useDocuments.setState({ documents: new Map() });
  putDocuments(Object.entries(files).map(([path, [kind, text]]) => newDocument(path, kind, onDisk(text))));
}
