import { ProblemError } from "../../problems/problem";
import { LIMITS } from "../files/limits";

export function refusal(file: { path: string }, message: string): ProblemError {
  return new ProblemError({ severity: "error", file: file.path, message });
}

/** To be called on a picture's declared size, before anything is decoded. */
export function checkPictureSize(file: { path: string }, width: number, height: number, frames = 1): void {
  if (width < 1 || height < 1) throw refusal(file, `the picture has no pixels: it is ${width}×${height}`);
  if (Math.max(width, height) > LIMITS.imageSide) {
    throw refusal(
      file,
      `the picture is ${width}×${height} pixels, and the limit is ${LIMITS.imageSide} a side. Make it smaller`,
    );
  }
  if (width * height * frames > LIMITS.assetCells) {
    throw refusal(
      file,
      `its ${frames} frames of ${width}×${height} are more than ${LIMITS.assetCells} pixels. Make it smaller or shorter`,
    );
  }
}

/** Runs a decoder, and puts whatever it throws as a fault in the file. */
export function decoding<Result>(file: { path: string }, format: string, decode: () => Result): Result {
  try {
    return decode();
  } catch (error) {
    if (error instanceof ProblemError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw refusal(file, `the ${format} is damaged or cut short (${cause}). Save it again`);
  }
}
