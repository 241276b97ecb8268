// AngelCode's BMFont has three forms, which say the same things.
import { Source } from "../../../problems/source";
import { decodeText } from "../../files/text";
import type { ForeignFile } from "../foreign-format";
import { decoding, refusal } from "../refusals";

/** A line of the text form, an element of the XML, or a part of a binary block. */
export interface BmRecord {
  tag: string;
  fields: Record<string, string | number | undefined>;
  line?: number;
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Programs write XML that no parser would take, such as letter=""", so both forms are read as tags and pairs. */
function writtenRecords(file: ForeignFile): BmRecord[] {
  const { text } = decodeText(file.bytes, file.path);
  const source = new Source(text, file.path);
  const isXml = /^\s*</.test(text);
  if (isXml && !text.includes("</font>"))
    throw source.error(text.length, "the font is cut short. Export it again");

  const records = text.matchAll(isXml ? /<(\w+)\s((?:"[<>"]"|[^<>])*)/g : /^[ \t]*(\w+)[ \t](.*)/gm);
  return Array.from(records, ({ 1: tag, 2: rest, index }) => {
    const pairs = rest.matchAll(/\b(\w+)=(?:"("|[^"]*)"|'([^']*)'|(\S*))/g);
    const fields = Array.from(pairs, ([, name, double, single, bare]) => {
      const value = double ?? single ?? bare;
      return [name, isXml ? value.replace(/&(\w+);/g, (whole, entity) => ENTITIES[entity] ?? whole) : value];
    });
    return { tag, fields: Object.fromEntries(fields), line: source.place(index).line };
  });
}

function blockRecords(type: number, block: Uint8Array): BmRecord[] {
  const view = new DataView(block.buffer, block.byteOffset, block.length);
  const names = (start: number): string[] => new TextDecoder().decode(block.subarray(start)).split("\0");
  const short = (at: number): number => view.getInt16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const each = (tag: string, size: number, read: (at: number) => BmRecord["fields"]): BmRecord[] =>
    Array.from({ length: Math.ceil(block.length / size) }, (_, place) => ({
      tag,
      fields: read(place * size),
    }));

  if (type === 1) return [{ tag: "info", fields: { size: short(0), face: names(14)[0] } }];
  if (type === 2) {
    const [packed, alphaChnl, redChnl] = [block[10] & 0x81 ? 1 : 0, block[11], block[12]];
    return [{ tag: "common", fields: { lineHeight: short(0), base: short(2), packed, alphaChnl, redChnl } }];
  }
  if (type === 3) return names(0).flatMap((file, id) => (file ? { tag: "page", fields: { id, file } } : []));
  if (type === 4) {
    return each("char", 20, (at) => ({
      id: long(at),
      x: short(at + 4),
      y: short(at + 6),
      width: short(at + 8),
      height: short(at + 10),
      xoffset: short(at + 12),
      yoffset: short(at + 14),
      xadvance: short(at + 16),
      page: view.getUint8(at + 18),
      chnl: view.getUint8(at + 19),
    }));
  }
  return type === 5
    ? each("kerning", 10, (at) => ({ first: long(at), second: long(at + 4), amount: short(at + 8) }))
    : [];
}

function binaryRecords(file: ForeignFile): BmRecord[] {
  const { bytes } = file;
  if (bytes[3] !== 3)
    throw refusal(file, "only version 3 of BMFont's binary form is read. Export it again, or as text");

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const blocks: BmRecord[][] = [];
  for (let start = 4; start < bytes.length; ) {
    const end = start + 5 > bytes.length ? Infinity : start + 5 + view.getUint32(start + 1, true);
    if (end > bytes.length) throw refusal(file, "the font is cut short. Export it again");
    blocks.push(decoding(file, "font", () => blockRecords(bytes[start], bytes.subarray(start + 5, end))));
    start = end;
  }
  return blocks.flat();
}

export function bmRecordsOf(file: ForeignFile): BmRecord[] {
  return String.fromCharCode(...file.bytes.subarray(0, 3)) === "BMF"
    ? binaryRecords(file)
    : writtenRecords(file);
}
