// Drawing on an editor's canvas with the real mouse.
import type { Page } from "playwright-core";
import { fitted } from "../../renderer/parts/canvas/viewport";

type Cell = readonly [x: number, y: number];

export interface Easel {
  /** Moves the pointer to the middle of a cell, in one jump. */
  hover(cell: Cell): Promise<void>;
  /** Presses in the first cell, jumps through the others and lets go. */
  drag(cells: readonly Cell[], button?: "left" | "right"): Promise<void>;
  click(cell: Cell, button?: "left" | "right"): Promise<void>;
}

/** For a canvas whose picture, of this many cells, is still fitted as it opened. */
export async function easel(
  page: Page,
  label: string,
  width: number,
  height: number,
  cellPixels = 1,
): Promise<Easel> {
  const box = await page.getByLabel(label).boundingBox();
  if (!box) throw new Error(`${label} does not show.`);

  const {
    x: left,
    y: top,
    zoom,
  } = fitted({ width, height }, cellPixels, { width: Math.round(box.width), height: Math.round(box.height) });
  const hover = ([x, y]: Cell): Promise<void> =>
    page.mouse.move(box.x + left + (x + 0.5) * zoom, box.y + top + (y + 0.5) * zoom);

  async function drag([first, ...rest]: readonly Cell[], button: "left" | "right" = "left"): Promise<void> {
    await hover(first);
    await page.mouse.down({ button });
    for (const cell of rest) await hover(cell);
    await page.mouse.up({ button });
  }

  return { hover, drag, click: (cell, button) => drag([cell], button) };
}
