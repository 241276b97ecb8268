import type { Problem } from "../../problems/problem";
import { refuseGitMarksInBytes } from "../files/git-marks";
import { readAseprite } from "./aseprite/aseprite";
import { readAsepriteSheet } from "./aseprite/sheet";
import { readBdf } from "./fonts/bdf";
import { readBmFont } from "./fonts/bmfont";
import { readOutlineFont } from "./fonts/outline-font";
import type { AssetSource, ForeignFile, ForeignReader, ForeignReading } from "./foreign-format";
import { readImage } from "./images/image";
import { readLdtk } from "./ldtk/ldtk";
import { readMp3 } from "./media/mpeg-audio";
import { readMpegVideo } from "./media/mpeg-video";
import { readOgg } from "./media/ogg";
import { refuseOtherSound } from "./media/recording";
import { readWav } from "./media/wav";
import { readGimpPalette, readHexPalette, readJascPalette, readPaintNetPalette } from "./palettes";
import type { ForeignFormatName } from "./recognise";
import { readTiled } from "./tiled/tiled";

const READERS: Record<ForeignFormatName, ForeignReader> = {
  Aseprite: readAseprite,
  "Aseprite sheet": readAsepriteSheet,
  LDtk: readLdtk,
  Tiled: readTiled,
  PNG: readImage,
  JPEG: readImage,
  GIF: readImage,
  "GIMP palette": readGimpPalette,
  "JASC palette": readJascPalette,
  "Paint.NET palette": readPaintNetPalette,
  "hex palette": readHexPalette,
  OpenType: readOutlineFont,
  BDF: readBdf,
  BMFont: readBmFont,
  WAV: readWav,
  "Ogg Vorbis": readOgg,
  MP3: readMp3,
  "other sound": refuseOtherSound,
  "MPEG-1": readMpegVideo,
};

/** Throws a ProblemError. */
export function readForeign(format: ForeignFormatName, source: AssetSource): ForeignReading {
  const warnings: Problem[] = [];

  function open({ path, bytes, beside }: AssetSource): ForeignFile {
    refuseGitMarksInBytes(bytes, path);
    return {
      path,
      bytes,
      beside: (written) => open(beside(written)),
      warn: (message) => warnings.push({ severity: "warning", file: path, message }),
    };
  }

  return { format, content: READERS[format](open(source)), warnings };
}
