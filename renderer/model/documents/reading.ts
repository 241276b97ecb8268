import type { FileContent } from "../../../electron/host/contract";
import { bytesOfBase64 } from "../../../engine/base/base64";
import { DEFAULT_TEXT_STYLE, decodeText } from "../../../engine/formats/files/text";
import { foreignFormatOf } from "../../../engine/formats/foreign/recognise";
import { type Problem, ProblemError } from "../../../engine/problems/problem";
import { call } from "../../base/host/client";
import { inProject, kindOf } from "../project/store";
import { inTurn } from "./disk-queue";
import { type DiskVersion, newDocument, type OpenDocument, withDisk } from "./document";
import { foreignVersion } from "./foreign";
import { getDocument, putDocuments } from "./store";

function notText(revision: string, problems: readonly Problem[]): DiskVersion {
  return { revision, text: "", style: DEFAULT_TEXT_STYLE, problems, isBinary: true };
}

export function decodeVersion(path: string, bytes: Uint8Array, revision: string): DiskVersion {
  try {
    const { text, style, warnings } = decodeText(bytes, path);
    return { revision, text, style, problems: warnings };
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return notText(revision, error.problems);
  }
}

/** Undefined for a file that is not there. */
async function versionOf(file: FileContent): Promise<DiskVersion | undefined> {
  if ("base64" in file) {
    const { path, revision } = file;
    const [bytes, kind] = [bytesOfBase64(file.base64), kindOf(path)];
    const isForeign = kind !== "text" && foreignFormatOf(bytes, path, kind) !== undefined;
    return isForeign
      ? foreignVersion(path, kind, revision, getDocument(path)?.disk)
      : decodeVersion(path, bytes, revision);
  }

  if (file.missing) return undefined;
  return notText("unreadable", [{ severity: "error", file: file.path, message: file.error }]);
}

/** Brings the documents in line with the files. Only for work that already has its turn. */
export async function readFiles(paths: readonly string[]): Promise<void> {
  if (paths.length === 0) return;

  const files = await call("files.read", { ...inProject(), paths: [...paths] });
  const versions = await Promise.all(files.map(versionOf));

  const changed: OpenDocument[] = [];
  const dropped: string[] = [];
  for (const [index, file] of files.entries()) {
    const [document, disk] = [getDocument(file.path), versions[index]];

    if (disk) {
      const updated = document ? withDisk(document, disk) : newDocument(file.path, kindOf(file.path), disk);
      if (updated !== document) changed.push(updated);
    } else if (document?.dirty) {
      changed.push({ ...document, disk: undefined });
    } else if (document) {
      dropped.push(file.path);
    }
  }
  putDocuments(changed, dropped);
}

/** Loads those of the files that are not loaded yet. From then on they follow the disk. */
export function loadDocuments(paths: readonly string[]): Promise<void> {
  return inTurn(() => readFiles([...new Set(paths)].filter((path) => !getDocument(path))));
}
