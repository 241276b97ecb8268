import type { PictureData } from "../../../base/game-data";
import { ProblemError } from "../../../problems/problem";
import type { ForeignFile, ForeignReader } from "../foreign-format";
import { readImage } from "../images/image";
import { rgbaOf } from "../images/still";
import { checkPictureSize, refusal } from "../refusals";
import { readSheetJson, type SheetFrame } from "./sheet-json";
import { spriteOf } from "./timeline";

interface Size {
  width: number;
  height: number;
}

const ABSOLUTE_PATH = /^([a-z]:|[\\/~])/i;

function lastName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** The path may be that of the machine which exported the sheet, so the bare name is tried too. */
function imageBeside(file: ForeignFile, written = ""): ForeignFile {
  const name = lastName(written) || `${lastName(file.path).replace(/\.[^.]*$/, "")}.png`;
  if (written === "" || written === name || ABSOLUTE_PATH.test(written)) return file.beside(name);

  try {
    return file.beside(written);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return file.beside(name);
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
  const { frames, meta } = readSheetJson(file);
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

  const sprite = spriteOf(file, { frames: timed, tags: meta.frameTags, slices: meta.slices });
  return { holds: "pictures", sprite, colors: image.colors, opaque: image.opaque && !needsAlpha };
};
