import { bytesOfBase64 } from "../../../engine/base/base64";
import { DEFAULT_TEXT_STYLE } from "../../../engine/formats/files/text";
import { loadReaderOf } from "../../../engine/formats/font/face";
import type { ForeignReading } from "../../../engine/formats/foreign/foreign-format";
import { call } from "../../base/host/client";
import type { DocumentKind } from "../project/store";
import { inProject } from "../project/store";
import type { DiskVersion } from "./document";

function withArraysDecoded(key: string, value: unknown): unknown {
  // An object's property may have one of these names, but it is never an array.
  if ((key !== "bytes" && key !== "cells") || !Array.isArray(value)) return value;

  const bytes = bytesOfBase64(value[1]);
  return value[0] === 1 ? bytes : new Uint16Array(bytes.buffer);
}

/** Has the host decode another program's file. While it is broken, as in mid-save, `last` is what the game keeps. */
export async function foreignVersion(
  path: string,
  kind: DocumentKind,
  revision: string,
  last?: DiskVersion,
): Promise<DiskVersion> {
  const result = await call("files.readForeign", {
    ...inProject(),
    path,
    kind: kind === "text" ? undefined : kind,
  });
  const reading: ForeignReading | undefined = result.reading
    ? JSON.parse(result.reading, withArraysDecoded)
    : undefined;
  if (reading?.content.holds === "font") await loadReaderOf(reading.content.font);

  return {
    revision,
    text: "",
    style: DEFAULT_TEXT_STYLE,
    problems: result.problems,
    isBinary: true,
    foreign: { reading: reading ?? last?.foreign?.reading, inputs: result.inputs, failed: !reading },
  };
}
