// Draws each frame's layers into one picture.
import type { PictureData } from "../../../base/game-data";
import { LIMITS } from "../../files/limits";
import { type Allowance, allowance } from "./allowance";
import { times } from "./blend-modes";
import type { AsepriteDocument, Cel, Frame, Layer } from "./document";
import type { Ink } from "./inks";

/** A linked cel is stored once and drawn often, so drawing may come to more than a file may hold. */
const MOST_DRAWN = 4 * LIMITS.assetCells;

/** A cel, or a group that is flattened on its own first. */
interface Part {
  layer: Layer;
  cel?: Cel;
  parts: Part[];
}

interface Drawing {
  width: number;
  height: number;
  ink: Ink;
  takePixels: Allowance;
}

/** The frame's cels, inside the groups that are composed. */
function partsOf(document: AsepriteDocument, frame: Frame): Part[] {
  const top: Part[] = [];
  const groups = new Map<Layer, Part[]>();

  function siblingsOf({ parent }: Layer): Part[] {
    if (!parent || !document.composesGroups) return top;

    const parts = groups.get(parent) ?? [];
    if (!groups.has(parent)) siblingsOf(parent).push({ layer: parent, parts });
    groups.set(parent, parts);
    return parts;
  }

  for (const cel of frame.cels.values()) siblingsOf(cel.layer).push({ layer: cel.layer, cel, parts: [] });
  return top;
}

/** A z-index moves a cel by so many layers, and past the one that is there. */
function backToFront(first: Part, second: Part): number {
  const moved = (first.cel?.zIndex ?? 0) - (second.cel?.zIndex ?? 0);
  return first.layer.index - second.layer.index + moved || moved;
}

function drawCel(canvas: Uint32Array, cel: Cel, { width, height, ink, takePixels }: Drawing): void {
  const { layer, image } = cel;
  const opacity = times(cel.opacity, layer.opacity);
  const [left, right] = [Math.max(cel.x, 0), Math.min(cel.x + image.width, width)];
  const [top, bottom] = [Math.max(cel.y, 0), Math.min(cel.y + image.height, height)];
  if (opacity === 0 || left >= right || top >= bottom) return;

  takePixels((right - left) * (bottom - top));
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const pixel = image.pixelAt(x - cel.x, y - cel.y);
      const value = pixel === undefined ? 0 : ink.inkOf(pixel, layer);
      if (value) canvas[y * width + x] = ink.lay(canvas[y * width + x], value, opacity, layer);
    }
  }
}

function drawGroup(canvas: Uint32Array, { layer, parts }: Part, drawing: Drawing): void {
  if (layer.opacity === 0) return;

  drawing.takePixels(canvas.length);
  const group = new Uint32Array(canvas.length);
  drawParts(group, parts, drawing);

  for (let pixel = 0; pixel < group.length; pixel++) {
    if (group[pixel]) canvas[pixel] = drawing.ink.lay(canvas[pixel], group[pixel], layer.opacity, layer);
  }
}

function drawParts(canvas: Uint32Array, parts: Part[], drawing: Drawing): void {
  for (const part of parts.sort(backToFront)) {
    if (part.cel) drawCel(canvas, part.cel, drawing);
    else drawGroup(canvas, part, drawing);
  }
}

/** Gives the same text for frames whose cels are all linked, and so look the same. */
function frameSigner(): (frame: Frame) => string {
  const numbers = new Map<object, number>();
  function numberOf(thing: object): number | undefined {
    if (!numbers.has(thing)) numbers.set(thing, numbers.size);
    return numbers.get(thing);
  }

  return ({ palette, cels }) => {
    const signs = [...cels.values()].map(({ image, x, y, opacity, zIndex }) => [
      numberOf(image),
      x,
      y,
      opacity,
      zIndex,
    ]);
    return [numberOf(palette), ...signs].join(" ");
  };
}

/** One picture for each frame. Frames whose cels are all linked have the same object. */
export function flattenFrames(
  file: { path: string },
  document: AsepriteDocument,
  inkFor: (frame: Frame) => Ink,
): PictureData[] {
  const { width, height } = document;
  const takePixels = allowance(file, MOST_DRAWN, "its layers, over all frames, draw more pixels than");
  const signatureOf = frameSigner();
  const drawn = new Map<string, PictureData>();

  function draw(frame: Frame): PictureData {
    const ink = inkFor(frame);
    const canvas = new Uint32Array(width * height).fill(ink.ground);
    drawParts(canvas, partsOf(document, frame), { width, height, ink, takePixels });
    return { width, height, ...ink.bytesOf(canvas) };
  }

  return document.frames.map((frame) => {
    const signature = signatureOf(frame);
    const picture = drawn.get(signature) ?? draw(frame);
    drawn.set(signature, picture);
    return picture;
  });
}
