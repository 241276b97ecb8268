import { Source } from "../../../problems/source";
import { visible } from "../../../problems/wording";
import { decodeText } from "../../files/text";
import type { ForeignFile } from "../foreign-format";
import { refusal } from "../refusals";
import { type Fields, isFields, Part } from "./part";
import { warnOfUnused } from "./unused-fields";
import { parseXml } from "./xml";
import { fieldsOf } from "./xml-fields";

function parseJson(source: Source): unknown {
  try {
    return JSON.parse(source.text);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const message = `the JSON is damaged or cut short (${visible(cause.replace(/ in JSON.*/, ""))}). Save it again in Tiled`;
    const position = /end of JSON/.test(cause) ? source.text.length : /position (\d+)/.exec(cause)?.[1];
    throw position === undefined
      ? refusal({ path: source.file }, message)
      : source.error(Number(position), message);
  }
}

function rootFields(source: Source): Fields {
  if (source.text.trimStart().startsWith("<")) {
    const root = parseXml(source);
    return { ...fieldsOf(root), type: root.name };
  }

  const value = source.text.trimStart().startsWith("{") ? parseJson(source) : undefined;
  if (isFields(value)) return value;
  throw source.error(
    0,
    "the file is neither XML nor JSON, so it is not from Tiled. Check that it is the right file",
  );
}

/** Reads either of Tiled's forms, whatever the file is called. */
export function openPart(file: ForeignFile, noun: "map" | "tileset" | "template"): Part {
  const { text, warnings } = decodeText(file.bytes, file.path);
  for (const { message } of warnings) file.warn(message);

  const source = new Source(text, file.path);
  const part = new Part(file, source, noun, rootFields(source));
  const found = part.text("type", noun);
  if (found !== noun)
    throw refusal(
      file,
      `a Tiled ${noun} is needed here, and this file holds a ${visible(found.slice(0, 40))}`,
    );

  warnOfUnused(part, noun);
  return part;
}
