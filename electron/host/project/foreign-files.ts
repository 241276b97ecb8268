import type { AssetKind } from "../../../engine/base/game-data";
import { readForeign } from "../../../engine/formats/foreign/read-foreign";
import { foreignFormatOf } from "../../../engine/formats/foreign/recognise";
import { projectSource } from "../../../engine/formats/project/load-asset";
import { collectProblems, type Problem } from "../../../engine/problems/problem";
import type { ForeignResult } from "../contract";
import { DiskFiles } from "../files/disk-files";
import { projectPath } from "../paths";

function withArraysAsBase64(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // A Buffer has become an object by now, so look at what it was.
  const array = this[key];
  if (!(array instanceof Uint8Array || array instanceof Uint16Array)) return value;
  return [
    array.BYTES_PER_ELEMENT,
    Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString("base64"),
  ];
}

/** Decodes another program's file here, where the files that it names can be read as it asks for them. */
export function readForeignFile(root: string, path: string, kind?: AssetKind): ForeignResult {
  const files = new DiskFiles(root);
  const problems: Problem[] = [];

  const reading = collectProblems(problems, () => {
    const source = projectSource(files, path);
    return readForeign(foreignFormatOf(source.bytes, path, kind) ?? "PNG", source);
  });
  return {
    reading: reading && JSON.stringify(reading, withArraysAsBase64),
    problems: reading?.warnings ?? problems,
    inputs: files.inputs.map((input) => projectPath(root, input)),
  };
}
