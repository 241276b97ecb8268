import type { Surface } from "./surface";

/** What one cell of tile memory last showed, bottom first. It is compared in place, with no allocation. */
export class TileCell {
  readonly pictures: Surface[] = [];
  private readonly versions: number[] = [];
  private count = 0;
  private changed = false;

  /** Follow it with `show` for each picture that the cell has now, and then `finish`. */
  begin(): void {
    this.count = 0;
    this.changed = false;
  }

  show(picture: Surface | undefined): void {
    if (picture === undefined) return;

    const level = this.count++;
    if (this.pictures[level] === picture && this.versions[level] === picture.version) return;

    this.pictures[level] = picture;
    this.versions[level] = picture.version;
    this.changed = true;
  }

  /** Says whether the cell differs from the last time. */
  finish(): boolean {
    if (this.pictures.length === this.count) return this.changed;

    this.pictures.length = this.count;
    return true;
  }
}
