import type { ForeignReader } from "../foreign-format";
import { decoding, refusal } from "../refusals";

/** How long the file says that it is. */
function declaredLength(view: DataView, mark: string): number {
  if (mark.startsWith("wOF")) return view.getUint32(8);

  const start = mark === "ttcf" ? view.getUint32(12) : 0;
  const records = Array.from({ length: view.getUint16(start + 4) }, (_, table) => start + 12 + table * 16);
  return records.reduce(
    (end, record) => Math.max(end, view.getUint32(record + 8) + view.getUint32(record + 12)),
    0,
  );
}

/** It checks only that the file is a whole font. Its glyphs are read when the game's fonts are drawn. */
export const readOutlineFont: ForeignReader = (file) => {
  const { bytes } = file;
  const mark = String.fromCharCode(...bytes.subarray(0, 4));
  if (!["\0\x01\0\0", "true", "OTTO", "ttcf", "wOFF", "wOF2"].includes(mark))
    throw refusal(
      file,
      "this is not a TTF, OTF, WOFF, WOFF2, BDF or BMFont file, and only those can be fonts",
    );

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = decoding(file, "font", () => declaredLength(view, mark));
  if (length > bytes.length)
    throw refusal(
      file,
      `the font is cut short: it has ${bytes.length} of its ${length} bytes. Copy it again`,
    );
  return { holds: "font", font: { type: "outlines", bytes } };
};
