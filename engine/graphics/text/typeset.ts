// Text that is wrapped, aligned, enlarged, outlined, styled, or in a font of the cart's own.
import type { Color } from "../color";
import type { Pen } from "../raster/pen";
import { fillRect } from "../raster/rect";
import type { InkedGlyph } from "./bitmap-font";
import { faceOf, linesOf, sizeOf, type TextOptions, widthOf } from "./layout";
import { StyledText } from "./styles";

const ALIGNMENTS = { left: 0, center: 0.5, right: 1 };

export function measureTypeset(text: string, options: TextOptions): { width: number; height: number } {
  const face = faceOf(options);
  const size = sizeOf(options);
  const lines = linesOf(options.styles ? new StyledText(text, options.styles).plain : text, options);
  return {
    width: lines.reduce((widest, line) => Math.max(widest, widthOf(line, face)), 0) * size,
    height: lines.length * face.lineHeight * size,
  };
}

interface Dots {
  columns: ArrayLike<number>;
  rows: ArrayLike<number>;
  colors?: readonly number[];
}

const outlines = new WeakMap<InkedGlyph, Dots>();

/** The dots beside a glyph's own, corners included. */
function outlineOf(glyph: InkedGlyph): Dots {
  const known = outlines.get(glyph);
  if (known) return known;

  const around = new Map<string, { x: number; y: number }>();
  for (const [dot, row] of glyph.rows.entries()) {
    for (let side = 0; side < 9; side++) {
      const place = { x: glyph.columns[dot] + (side % 3) - 1, y: row + Math.floor(side / 3) - 1 };
      around.set(`${place.x} ${place.y}`, place);
    }
  }
  for (const [dot, row] of glyph.rows.entries()) around.delete(`${glyph.columns[dot]} ${row}`);

  const dots = {
    columns: Array.from(around.values(), ({ x }) => x),
    rows: Array.from(around.values(), ({ y }) => y),
  };
  outlines.set(glyph, dots);
  return dots;
}

function drawDots(pen: Pen, { columns, rows, colors }: Dots, x: number, y: number, size: number): void {
  for (let dot = 0; dot < rows.length; dot++) {
    if (colors) pen.dip(colors[dot]);
    if (size === 1) pen.plot(x + columns[dot], y + rows[dot]);
    else fillRect(pen, x + columns[dot] * size, y + rows[dot] * size, size, size);
  }
}

export function typeset(
  pen: Pen,
  text: string,
  left: number,
  top: number,
  color: Color,
  options: TextOptions,
): void {
  const { align = "left", wrap = 0, outline, letters = Infinity } = options;
  if (!Object.hasOwn(ALIGNMENTS, align))
    throw new TypeError(`Text is aligned "left", "center" or "right", not "${align}".`);

  const face = faceOf(options);
  const size = sizeOf(options);
  const lineHeight = face.lineHeight * size;
  const styled = options.styles && new StyledText(text, options.styles);
  const lines = linesOf(styled ? styled.plain : text, options);
  const styles = styled?.stylesIn(lines, letters);

  function drawLayer(layer: "outline" | "color", usual: Color | undefined): void {
    let shown = 0;
    for (const [index, line] of lines.entries()) {
      const y = top + index * lineHeight;
      // A glyph may reach above its line, and a style may move it anywhere.
      if (!styles && y - Math.abs(lineHeight) - size >= pen.bottom) continue;

      const start =
        left + (align === "left" ? 0 : Math.floor((wrap - widthOf(line, face) * size) * ALIGNMENTS[align]));
      widthOf(line, face, (glyph, x) => {
        const style = styles?.[shown];
        const ink = style?.[layer] ?? usual;
        if (!(++shown <= letters) || ink === undefined) return;

        const dots = layer === "color" ? glyph : outlineOf(glyph);
        drawDots(pen.dip(ink), dots, start + x * size + (style?.x ?? 0), y + (style?.y ?? 0), size);
      });
    }
  }

  if (styles || outline !== undefined) drawLayer("outline", outline);
  drawLayer("color", color);
}
