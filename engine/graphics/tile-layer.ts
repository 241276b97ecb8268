import { drawTile } from "./blit/draw-map";
import { drawPart } from "./blit/draw-source";
import { currentColors, transparentIndex, transparentWord } from "./colors-in-use";
import { fillRect } from "./raster/rect";
import { Surface, type SurfaceFormat } from "./surface";
import { colorOfWord } from "./word";

/** Tile memory's cells as they were last drawn, in one surface. */
export class TileLayer {
  private readonly surface: Surface;

  /** The colours that the cells were drawn with. */
  private readonly words = new Int32Array(256);
  private index = 0;
  private word = 0;

  constructor(
    width: number,
    height: number,
    private readonly size: number,
    format: SurfaceFormat,
  ) {
    this.surface = new Surface(width, height, format);
  }

  /** Notes the current colours, and says whether their change spoils every cell. */
  takeColors(): boolean {
    let changed = this.index !== transparentIndex() || this.word !== transparentWord();
    this.index = transparentIndex();
    this.word = transparentWord();
    if (this.surface.format === "indexed") return changed;

    const { words } = currentColors().palette;
    for (let index = 0; index < words.length; index++) changed ||= words[index] !== this.words[index];
    this.words.set(words);
    return changed;
  }

  redraw(pictures: readonly Surface[], x: number, y: number): void {
    if (pictures.length === 0 || !this.canHold(pictures)) return;

    const { pen } = this.surface;
    fillRect(pen.dipToReplace(pen.store.indexed ? this.index : colorOfWord(0)), x, y, this.size, this.size);
    this.drawPictures(this.surface, pictures, x, y);
  }

  /** Lays one cell on the frame. */
  show(frame: Surface, pictures: readonly Surface[], x: number, y: number): void {
    if (pictures.length === 0) return;
    if (!this.canHold(pictures)) {
      this.drawPictures(frame, pictures, x, y);
      return;
    }

    const { store } = this.surface.pen;
    const width = Math.min(this.size, store.width - x);
    const height = Math.min(this.size, store.height - y);
    drawPart(frame.pen, store, x, y, x, y, width, height, false, false, 255);
  }

  /** Indices cannot stand for translucency, nor for the gap beside a small tile when none is transparent. */
  private canHold(pictures: readonly Surface[]): boolean {
    if (this.surface.format === "rgba") return true;

    for (const { format, width, height } of pictures) {
      if (format === "rgba" || (this.index < 0 && Math.min(width, height) < this.size)) return false;
    }
    return true;
  }

  private drawPictures(target: Surface, pictures: readonly Surface[], x: number, y: number): void {
    for (const picture of pictures) drawTile(target.pen, picture.pixels, x, y, this.size);
  }
}
