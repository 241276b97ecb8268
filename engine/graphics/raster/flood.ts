import type { Pen } from "./pen";

/** Fills the pixels of one colour that are joined to this one by their sides, inside the clip. */
export function floodFill(pen: Pen, x: number, y: number): void {
  const { left, top, right, bottom, store } = pen;
  if (!(x >= left && x < right && y >= top && y < bottom)) return;

  const { width } = store;
  const pixels = store.indexed ? store.bytes : store.words;
  const wanted = pixels[y * width + x];
  // A pattern or a translucent ink may leave a pixel as it was, so its colour does not show that it is done.
  const done = new Uint8Array(pixels.length);
  const isOpen = (offset: number): boolean => pixels[offset] === wanted && done[offset] === 0;

  const seeds = [y * width + x];
  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (!isOpen(seed)) continue;

    const row = Math.floor(seed / width);
    let [start, end] = [seed, seed + 1];
    while (start > row * width + left && isOpen(start - 1)) start--;
    while (end < row * width + right && isOpen(end)) end++;
    done.fill(1, start, end);
    pen.run(start, end);

    for (const step of [row > top ? -width : 0, row + 1 < bottom ? width : 0]) {
      for (let offset = start; step !== 0 && offset < end; offset++) {
        if (isOpen(offset + step) && (offset === start || !isOpen(offset + step - 1)))
          seeds.push(offset + step);
      }
    }
  }
}
