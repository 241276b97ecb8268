// Text and glyphs as the console draws them, in the colour of the studio's own text.
import { type ReactNode, type RefObject, useEffect, useRef, useState } from "react";
import type { AssetFont } from "../../../engine/console/assets/asset-font";
import type { Face } from "../../../engine/formats/font/face";
import { decoding } from "../../../engine/formats/foreign/refusals";
import { hasDot } from "../../../engine/graphics/text/font-data";
import { linesOf, widthOf } from "../../../engine/graphics/text/layout";
import { collectProblems } from "../../../engine/problems/problem";

const MOST_LINES = 40;

function useSize(): [RefObject<HTMLDivElement | null>, { width: number; height: number }] {
  const box = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  return [box, size];
}

interface InkProps {
  label: string;
  width: number;
  height: number;
  zoom: number;
  paint(context: CanvasRenderingContext2D): void;
}

function Ink({ label, width, height, zoom, paint }: InkProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    function repaint(): void {
      const context = canvas.current?.getContext("2d");
      if (!context) return;
      context.reset();
      context.fillStyle = getComputedStyle(context.canvas).color;
      paint(context);
    }

    repaint();
    const themes = new MutationObserver(repaint);
    themes.observe(document.documentElement, { attributes: true });
    return () => themes.disconnect();
  });

  const style = { width: width * zoom, height: height * zoom };
  return (
    <canvas ref={canvas} className="pixelated" role="img" aria-label={label} {...{ width, height, style }} />
  );
}

function zoomFor(lineHeight: number): number {
  return Math.min(Math.max(Math.round(36 / Math.max(lineHeight, 1)), 1), 4);
}

export function SampleText({ font, text }: { font: AssetFont; text: string }): ReactNode {
  const [box, { width }] = useSize();
  const zoom = zoomFor(font.lineHeight);
  const across = Math.max(Math.floor(width / zoom), 8);
  const lines = linesOf(text, { font, wrap: across - 4 }).slice(0, MOST_LINES);

  function paint(context: CanvasRenderingContext2D): void {
    for (const [index, line] of lines.entries()) {
      widthOf(line, font, ({ columns, rows }, x) => {
        for (const [dot, row] of rows.entries())
          context.fillRect(2 + x + columns[dot], 2 + index * font.lineHeight + row, 1, 1);
      });
    }
  }

  return (
    <div ref={box} className="font-sample">
      <Ink
        label="The sample text"
        width={across}
        height={lines.length * font.lineHeight + 4}
        zoom={zoom}
        paint={paint}
      />
    </div>
  );
}

/** Only the rows in view are drawn. Glyphs that the game does not carry are faint. */
export function GlyphTable({ face, carried }: { face: Face; carried: ReadonlySet<string> }): ReactNode {
  const [box, { width, height }] = useSize();
  const [scroll, setScroll] = useState(0);
  const [pointed, setPointed] = useState<number>();
  const zoom = zoomFor(face.lineHeight * 1.4);
  const cell = Math.ceil(Math.max(face.lineHeight, face.size)) + 4;
  const across = Math.max(Math.floor(width / zoom / cell), 1);
  const top = Math.floor(scroll / zoom);

  function paint(context: CanvasRenderingContext2D): void {
    const end = Math.min(Math.ceil((top + height / zoom) / cell) * across, face.codes.length);
    for (let place = Math.floor(top / cell) * across; place < end; place++) {
      const character = String.fromCodePoint(face.codes[place]);
      const glyph = collectProblems([], () => decoding({ path: "" }, "font", () => face.glyph(character)));
      const [left, above] = [(place % across) * cell, Math.floor(place / across) * cell - top];
      context.globalAlpha = 0.06;
      context.fillRect(left, above, cell - 1, cell - 1);
      if (!glyph) continue;

      context.globalAlpha = carried.has(character) ? 1 : 0.4;
      const [x, y] = [left + ((cell - 1 - glyph.width) >> 1), above + 1 + face.baseline + glyph.top];
      for (let dot = 0; dot < glyph.width * glyph.height; dot++) {
        const [column, row] = [dot % glyph.width, Math.floor(dot / glyph.width)];
        if (hasDot(glyph, column, row)) context.fillRect(x + column, y + row, 1, 1);
      }
    }
  }

  function point(x: number, y: number): void {
    const [column, row] = [Math.floor(x / zoom / cell), Math.floor((y + scroll) / zoom / cell)];
    setPointed(column < across ? face.codes[row * across + column] : undefined);
  }

  const character = pointed === undefined ? "" : String.fromCodePoint(pointed);
  const code = `U+${pointed?.toString(16).toUpperCase().padStart(4, "0")}`;
  return (
    <>
      <section
        ref={box}
        className="font-glyphs"
        aria-label="Glyphs"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll it
        tabIndex={0}
        onScroll={({ currentTarget }) => setScroll(currentTarget.scrollTop)}
        onPointerMove={({ clientX, clientY, currentTarget }) => {
          const { x, y } = currentTarget.getBoundingClientRect();
          point(clientX - x, clientY - y);
        }}
        onPointerLeave={() => setPointed(undefined)}
      >
        <div style={{ height: Math.max(Math.ceil(face.codes.length / across) * cell * zoom, height) }}>
          <Ink
            label="The font's glyphs"
            width={across * cell}
            height={Math.floor(height / zoom)}
            zoom={zoom}
            paint={paint}
          />
        </div>
      </section>
      <span className="soft">
        {character
          ? `${character} ${code}${carried.has(character) ? "" : ", not in the game"}`
          : "Faint glyphs are not in the game."}
      </span>
    </>
  );
}
