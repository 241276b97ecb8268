// The frames and pictures that sprites and tiles have in common.
import type { Node } from "yaml";
import type { Grid } from "../../graphics/grid";
import { applyEdits, linesOf, offsetIn, type Region, type Source } from "../../problems/source";
import { counted } from "../../problems/wording";
import { type Size, sameData } from "../document/asset-format";
import { DEFAULT_FRAME_DURATION, type Frame } from "../document/documents";
import { LIMITS } from "../files/limits";
import { type Fields, foldKey, textOf, wholeNumberOf } from "../yaml/fields";
import { bare, block, list, unless } from "../yaml/print";
import { errorAt, regionOf, type YamlNode, type YamlText } from "../yaml/tree";
import { type Digits, hexRows, overwritePixels, readPixels } from "./hex";

const EMPTY = "empty";
/** The widest picture whose pairs of digits are printed with gaps. */
export const WIDEST_WITH_GAPS = 32;

/** Where each picture stands in its file. */
export type PictureRegions = Map<Grid, Region>;

export function blankPicture({ width, height }: Size): Grid {
  return { width, height, cells: new Uint8Array(width * height) };
}

export function checkPixelCount(pixels: number, node: YamlNode): void {
  if (pixels <= LIMITS.assetCells) return;
  throw errorAt(node, `the frames come to more than ${LIMITS.assetCells} pixels. Split them between files`);
}

/** Reads the frames of an extended file, whose pictures all have one size. */
export class FrameReader {
  readonly regions: PictureRegions = new Map();
  readonly digits: Digits;
  private empty: Grid | undefined;
  private pixels = 0;

  /** A frame has `count` pictures, listed under `listKey`; `reason` says why that many. */
  constructor(
    root: Fields,
    private readonly size: Size,
    private readonly cels: { listKey: string; count: number; reason: string },
  ) {
    const digits = root.optional("digits");
    this.digits = digits && wholeNumberOf(digits, "digits", 2) === 2 ? 2 : 1;
  }

  read(frame: Fields): Frame {
    const duration = frame.number("duration", DEFAULT_FRAME_DURATION);
    if (duration <= 0) throw errorAt(frame.required("duration"), "duration must be more than 0 seconds");
    return { duration, cels: this.pictureNodes(frame).map((node) => this.picture(node)) };
  }

  private pictureNodes(frame: Fields): YamlNode[] {
    const { listKey, count, reason } = this.cels;
    const single = frame.optional("pixels");
    const several = frame.optional(listKey);
    if (single && several)
      throw errorAt(several, `"pixels" and "${listKey}" cannot both be given. Remove one`);

    const nodes = several || (count > 1 && !single) ? frame.filledList(listKey) : [frame.required("pixels")];
    if (nodes.length === count) return nodes;
    throw errorAt(
      several ?? nodes[0],
      `there must be ${counted(count, "picture")} here, ${reason}, not ${nodes.length}. List them under "${listKey}"`,
    );
  }

  private picture(node: YamlNode): Grid {
    const { width, height } = this.size;
    this.pixels += width * height;
    checkPixelCount(this.pixels, node);

    const text = textOf(node, "a picture");
    if (text.length < 2 * EMPTY.length && foldKey(text) === EMPTY) {
      this.empty ??= blankPicture(this.size);
      return this.empty;
    }

    const region = regionOf(node as YamlText);
    const cells = readPixels(node.source, region, this.digits, 2 * LIMITS.spriteSide ** 2);
    if (cells.length !== width * height) throw this.wrongSize(node, region, cells.length);

    const grid = { width, height, cells };
    this.regions.set(grid, region);
    return grid;
  }

  private wrongSize(node: YamlNode, region: Region, pixels: number): Error {
    const { width, height } = this.size;
    const rowDigits = width * this.digits;

    for (const line of region.text.trim().includes("\n") ? linesOf(region.text) : []) {
      const digits = line.text.replace(/\s/g, "").length;
      if (digits === 0 || digits === rowDigits) continue;
      return node.source.error(
        offsetIn(region, line.start + line.text.search(/\S/)),
        `this row has ${counted(digits, "digit")}, but a row of ${counted(width, "pixel")} needs ${rowDigits}`,
      );
    }
    return errorAt(
      node,
      `this picture has ${counted(pixels, "pixel")}, but ${width}×${height} needs ${width * height}`,
    );
  }
}

/** The keys of one frame in an extended file. */
export function frameEntries(
  { duration, cels }: Frame,
  digits: Digits,
  listKey: string,
): Record<string, Node | number | undefined> {
  const seconds = duration > 0 && Number.isFinite(duration) ? duration : DEFAULT_FRAME_DURATION;
  const timing = { duration: unless(DEFAULT_FRAME_DURATION, seconds) };
  if (cels.length === 1) return { ...timing, pixels: pictureRows(cels[0], digits) };

  const pictures = cels.map((cel) => (cel.cells.some(Boolean) ? pictureRows(cel, digits) : bare(EMPTY)));
  return { ...timing, [listKey]: list(pictures) };
}

function pictureRows(grid: Grid, digits: Digits): Node {
  return block(hexRows(grid, digits, digits === 2 && grid.width <= WIDEST_WITH_GAPS ? " " : ""));
}

/** The text with only the digits of changed pixels replaced, if the pictures still line up with it. */
export function overwritePictures(
  { source, regions, digits }: { source: Source; regions: PictureRegions; digits: Digits },
  before: readonly Grid[],
  after: readonly Grid[],
): string | undefined {
  const linedUp = before.length === after.length && before[0].cells.length === after[0].cells.length;
  if (!linedUp) return undefined;

  const changed = [...before.keys()].filter((index) => !sameData(before[index].cells, after[index].cells));

  // Frames that only changed places are laid out again, which takes their comments along.
  const reordered = changed.some((index) => sameData(before[index].cells, after[changed[0]].cells));
  if (reordered) return undefined;

  const edits = changed.flatMap((index) => {
    const region = regions.get(before[index]);
    return region?.exact ? overwritePixels(region, digits, after[index]) : [];
  });
  return edits.length > 0 ? applyEdits(source.text, edits) : undefined;
}

export function summarizeFrame({ duration, cels }: Frame, digits: Digits): object {
  return { duration, pictures: cels.map((cel) => hexRows(cel, digits, digits === 2 ? " " : "")) };
}
