import type { FileVersion } from "../../../electron/host/contract";
import { bytesOfBase64 } from "../../../engine/base/base64";
import { call } from "../../base/host/client";
import { writeBytes } from "../../model/changes/operations";
import { type DiskVersion, withRestoredText } from "../../model/documents/document";
import { decodeVersion, loadDocuments } from "../../model/documents/reading";
import { keepInHistory } from "../../model/documents/saving";
import { getDocument, updateDocument } from "../../model/documents/store";
import { inProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";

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

/** Text comes back as an unsaved edit, which undo takes back. A deleted or binary file is written at once. */
export async function restoreVersion({ path, base64, content }: ReadVersion): Promise<void> {
  const document = getDocument(path);
  if (document?.dirty) await keepInHistory(document);

  if (!document || content.isBinary || document.disk?.isBinary)
    await writeBytes(path, base64, document?.disk?.revision ?? null);
  else updateDocument(path, (now) => withRestoredText(now, content.text, "Restore version"));

  openFile(path);
}
