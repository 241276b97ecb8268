import type { PictureData } from "../../../base/game-data";
import { collectProblems, type Problem, ProblemError } from "../../../problems/problem";
import { counted, quoted } from "../../../problems/wording";
import type { ForeignFile, ForeignReader } from "../foreign-format";
import { readImage } from "../images/image";
import { rgbaOf } from "../images/still";
import { checkPictureSize, refusal } from "../refusals";
import { readSheetJson, type SheetFrame, type SheetJson } from "./sheet-json";
import { orderOf } from "./sheet-order";
import { spriteOf } from "./timeline";

interface Size {
  width: number;
  height: number;
}

const ABSOLUTE_PATH = /^([a-z]:|[\\/~])/i;

function lastName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** The path may be that of the machine which exported the sheet, and the two files may have been renamed since. */
function imageBeside(file: ForeignFile, written = ""): ForeignFile {
  const namesake = `${lastName(file.path).replace(/\.[^.]*$/, "")}.png`;
  const named = [ABSOLUTE_PATH.test(written) ? "" : written, lastName(written)].filter(Boolean);
  const problems: Problem[] = [];

  for (const path of new Set([...named, namesake])) {
    const image = collectProblems(problems, () => file.beside(path));
    if (!image) continue;

    if (written && !named.includes(path))
      file.warn(`its image ${quoted(written)} is not in the project, so ${quoted(namesake)} is used`);
    return image;
  }
  throw new ProblemError(problems[0]);
}

/** Inner padding is counted in a frame's area, and not in the part of the sprite that it holds. */
function withoutPadding(padded: SheetFrame): SheetFrame {
  const { x, y, width, height } = padded.frame;
  const { w = width, h = height } = padded.spriteSourceSize;
  const padding = (width - w) / 2;
  if (padding <= 0 || !Number.isInteger(padding) || height - h !== width - w) return padded;
  return { ...padded, frame: { x: x + padding, y: y + padding, width: w, height: h } };
}

function warnOfUnused(file: ForeignFile, { scale, frameTags, slices, layers }: SheetJson["meta"]): void {
  if (scale !== 1) file.warn(`its scale of ${scale} is not used, so its frames are as large as in the image`);

  const noted = [...frameTags, ...slices, ...layers].filter(({ data }) => data);
  if (noted.length > 0) {
    const others = noted.length > 1 ? ` and ${counted(noted.length - 1, "other")}` : "";
    file.warn(`the user data of ${quoted(noted[0].name)}${others} is not used`);
  }
}

function untrimmedSize({ frame, sourceSize, spriteSourceSize: offset }: SheetFrame): Size {
  return { width: sourceSize?.w ?? offset.x + frame.width, height: sourceSize?.h ?? offset.y + frame.height };
}

/** The size that holds every frame. */
function spriteSize(file: ForeignFile, frames: readonly SheetFrame[]): Size {
  const sizes = frames.map(untrimmedSize);
  const width = sizes.reduce((most, size) => Math.max(most, size.width), 0);
  const height = sizes.reduce((most, size) => Math.max(most, size.height), 0);
  checkPictureSize(file, width, height, frames.length);

  if (sizes.some((size) => size.width !== width || size.height !== height)) {
    file.warn(`its frames differ in size, so each lies in the top left corner of ${width}×${height}`);
  }
  return { width, height };
}

function isWithin(sheet: Size, { frame: { x, y, width, height }, rotated }: SheetFrame): boolean {
  const [across, down] = rotated ? [height, width] : [width, height];
  return x >= 0 && y >= 0 && x + across <= sheet.width && y + down <= sheet.height;
}

/** Puts a frame back as it was before trimming. A rotated one lies in the sheet a quarter turn clockwise. */
function cutFrame(
  sheet: PictureData,
  { frame, rotated, spriteSourceSize: offset }: SheetFrame,
  size: Size,
): PictureData {
  const depth = sheet.format === "rgba" ? 4 : 1;
  const bytes = new Uint8Array(size.width * size.height * depth);
  const right = Math.min(frame.width, size.width - offset.x);
  const bottom = Math.min(frame.height, size.height - offset.y);

  for (let y = Math.max(0, -offset.y); y < bottom; y++) {
    for (let x = Math.max(0, -offset.x); x < right; x++) {
      const from =
        (frame.y + (rotated ? x : y)) * sheet.width + frame.x + (rotated ? frame.height - 1 - y : x);
      const to = (offset.y + y) * size.width + offset.x + x;
      for (let byte = 0; byte < depth; byte++) bytes[to * depth + byte] = sheet.bytes[from * depth + byte];
    }
  }
  return { ...size, format: sheet.format, bytes };
}

/** Frames that were merged in the sheet get the same object. */
function cutFrames(sheet: PictureData, frames: readonly SheetFrame[], size: Size): PictureData[] {
  const cut = new Map<string, PictureData>();

  return frames.map((frame) => {
    const place = JSON.stringify([frame.frame, frame.rotated, frame.spriteSourceSize]);
    const picture = cut.get(place) ?? cutFrame(sheet, frame, size);
    cut.set(place, picture);
    return picture;
  });
}

/** Reads the JSON of an exported sprite sheet, and the image that it names. */
export const readAsepriteSheet: ForeignReader = (file) => {
  const { frames: written, meta } = readSheetJson(file);
  const { frames, tags } = orderOf(file, { frames: written.map(withoutPadding), meta });
  warnOfUnused(file, meta);
  const size = spriteSize(file, frames);

  const imageFile = imageBeside(file, meta.image);
  const image = readImage(imageFile);
  if (image.holds !== "pictures") throw refusal(imageFile, "this is not a picture");

  const { picture } = image.sprite.animations[0].frames[0];
  const actual = `"${lastName(imageFile.path)}", which is ${picture.width}×${picture.height}`;
  const stray = frames.findIndex((frame) => !isWithin(picture, frame));
  if (stray >= 0)
    throw refusal(file, `frame ${stray + 1} lies outside ${actual}. Export the image and the JSON together`);
  if (meta.size && (meta.size.w !== picture.width || meta.size.h !== picture.height)) {
    file.warn(
      `it describes an image of ${meta.size.w}×${meta.size.h}, not ${actual}. Export the two together`,
    );
  }

  // What was trimmed away is clear, and an opaque image has no index for that.
  const needsAlpha =
    image.opaque && frames.some(({ frame }) => frame.width < size.width || frame.height < size.height);
  const pictures = cutFrames(needsAlpha ? rgbaOf(picture, image.colors, true) : picture, frames, size);
  const timed = frames.map(({ duration }, index) => ({ milliseconds: duration, picture: pictures[index] }));

  const sprite = spriteOf(file, { frames: timed, tags, slices: meta.slices });
  return { holds: "pictures", sprite, colors: image.colors, opaque: image.opaque && !needsAlpha };
};
