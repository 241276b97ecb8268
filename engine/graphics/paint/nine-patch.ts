import type { Area, NinePatchOptions } from "../draw-options";
import type { PixelStore } from "../pixel-store";
import type { Pen } from "../raster/pen";
import { drawPainted } from "./draw-painted";

/** Along one axis: a part of the source, and where it goes. */
interface Band {
  from: number;
  size: number;
  to: number;
  length: number;
}

/** Borders that do not fit lose their inner parts, in proportion. */
function bandsOf(whole: number, start: number, middle: number, to: number, length: number): Band[] {
  const before = Math.min(Math.max(Math.floor(start), 0), whole);
  const size = Math.min(Math.max(Math.floor(middle), 0), whole - before);
  const after = whole - before - size;

  const first = before + after > length ? Math.round((length * before) / (before + after)) : before;
  const last = Math.min(after, length - first);
  return [
    { from: 0, size: first, to, length: first },
    { from: before, size, to: to + first, length: length - first - last },
    { from: whole - last, size: last, to: to + length - last, length: last },
  ].filter((band) => band.size > 0 && band.length > 0);
}

/** The band as pieces of its own size, without those that lie outside `least` to `most`. */
function repeated({ from, size, to, length }: Band, least: number, most: number): Band[] {
  const skipped = Math.max(Math.floor((least - to) / size), 0);
  const count = Math.ceil((Math.min(to + length, most) - to) / size) - skipped;

  return Array.from({ length: Math.min(count, most - least + 1) }, (_, index) => {
    const offset = (skipped + index) * size;
    const part = Math.min(size, length - offset);
    return { from, size: part, to: to + offset, length: part };
  });
}

export function drawNinePatch(pen: Pen, live: PixelStore, area: Area, options: NinePatchOptions = {}): void {
  if (!Number.isFinite(area.x + area.y + area.width + area.height)) return;

  const source = live === pen.store ? live.twin : live;
  live.beginRead();
  if (source !== live) source.copyFrom(live.bytes);

  const [thirdX, thirdY] = [Math.floor(source.width / 3), Math.floor(source.height / 3)];
  const {
    center = { x: thirdX, y: thirdY, width: source.width - 2 * thirdX, height: source.height - 2 * thirdY },
  } = options;
  let columns = bandsOf(source.width, center.x, center.width, area.x, area.width);
  let rows = bandsOf(source.height, center.y, center.height, area.y, area.height);
  if (options.repeat) {
    columns = columns.flatMap((band) => repeated(band, pen.left, pen.right));
    rows = rows.flatMap((band) => repeated(band, pen.top, pen.bottom));
  }

  for (const row of rows) {
    for (const column of columns) {
      const region = { x: column.from, y: row.from, width: column.size, height: row.size };
      const scale = { x: column.length / column.size, y: row.length / row.size };
      drawPainted(pen, source, column.to, row.to, { ...options, region, scale });
    }
  }
}
