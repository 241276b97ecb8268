// A tileset whose sheet is another program's picture, which shows in its own colours.
import type { PictureData } from "../../base/game-data";
import { type Problem, ProblemError } from "../../problems/problem";
import { framesOfSprite, ownColors } from "../foreign/as-asset";
import type { AssetSource, ForeignReading } from "../foreign/foreign-format";
import { readForeign } from "../foreign/read-foreign";
import { foreignFormatOf } from "../foreign/recognise";

/** The file's first frame, if it holds pictures. */
export function sheetPicture({ content }: ForeignReading): PictureData | undefined {
  return content.holds === "pictures"
    ? ownColors(content, framesOfSprite(content.sprite)[0].picture)
    : undefined;
}

/** Throws a ProblemError. */
export function loadSheetImage(
  tileset: AssetSource,
  image: string,
): { picture: PictureData; warnings: Problem[] } {
  const source = tileset.beside(image);
  const reading = readForeign(foreignFormatOf(source.bytes, source.path, "image") ?? "PNG", source);
  const picture = sheetPicture(reading);
  if (picture) return { picture, warnings: reading.warnings };

  const message = `its image is a ${reading.format} file, which holds no picture. Name a PNG or an Aseprite file`;
  throw new ProblemError({ severity: "error", file: tileset.path, message });
}
