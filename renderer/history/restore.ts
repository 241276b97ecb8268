import type { FileVersion } from "../../electron/host/contract";
import { type DiskVersion, withRestoredText } from "../documents/document";
import { decodeVersion, loadDocuments } from "../documents/reading";
import { keepInHistory } from "../documents/saving";
import { getDocument, updateDocument } from "../documents/store";
import { fromBase64 } from "../host/base64";
import { call } from "../host/client";
import { writeBytes } from "../project/operations";
import { inProject } from "../project/store";
import { openFile } from "../workbench/store";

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
  return { ...version, base64, content: decodeVersion(version.path, fromBase64(base64), version.id) };
}

/** Text comes back as an unsaved edit, which undo takes back. A deleted or binary file is written at once. */
export async function restoreVersion({ path, base64, content }: ReadVersion): Promise<void> {
  const document = getDocument(path);
  if (document?.dirty) await keepInHistory(document);

  if (!document || content.isBinary || document.disk?.isBinary)
    await writeBytes(path, base64, document?.disk?.revision ?? null);
  else updateDocument(path, (now) => withRestoredText(now, content.text, "Restore version"));

  openFile(path);
}
