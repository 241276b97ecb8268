import "./shape.css";
import { X } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef, useState } from "react";
import type { TileShape } from "../../../engine/base/game-data";
import { IconButton } from "../../base/ui/Button";
import { Tooltip } from "../../base/ui/Tooltip";
import { same } from "../../model/documents/patch";
import type { Point } from "../../parts/grids/grids";
import { Section } from "../../parts/sidebar/Section";
import {
  type Corner,
  middleAfter,
  shapePresets,
  withCornerAfter,
  withCornerAt,
  withoutCorner,
} from "./shape-edits";

interface ShapeSectionProps {
  /** The tile's side, in pixels. */
  size: number;
  shape?: TileShape;
  /** A canvas, which is stretched behind the shape. */
  picture: ReactNode;
  onChange(shape: TileShape | undefined): void;
}

export const ARROW_STEPS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function Polygons({ shape, size }: { shape: TileShape; size: number }): ReactNode {
  const outline = shape.map((corners) => `M${corners.map(({ x, y }) => `${x},${y}`).join(" ")}Z`).join("");
  return (
    <svg className="shape-polygons" viewBox={`0 0 ${size} ${size}`} aria-hidden="true">
      <path d={outline} />
    </svg>
  );
}

function Corners({ size, shape, picture, onChange }: Required<ShapeSectionProps>): ReactNode {
  const board = useRef<HTMLDivElement>(null);
  const [drag, setDrag] = useState<{ corner: Corner; shape: TileShape }>();
  const shown = drag?.shape ?? shape;
  const placed = ({ x, y }: Point) => ({ left: `${(100 * x) / size}%`, top: `${(100 * y) / size}%` });

  function grab(event: PointerEvent, corner: Corner, from: TileShape): void {
    if (event.button !== 0) return;
    board.current?.setPointerCapture(event.pointerId);
    setDrag({ corner, shape: from });
  }

  function move({ clientX, clientY, currentTarget }: PointerEvent): void {
    const { left, top, width } = currentTarget.getBoundingClientRect();
    const to = { x: ((clientX - left) * size) / width, y: ((clientY - top) * size) / width };
    if (drag) setDrag({ ...drag, shape: withCornerAt(drag.shape, drag.corner, to, size) });
  }

  function drop(): void {
    if (drag) onChange(drag.shape);
    setDrag(undefined);
  }

  function handleKey(event: KeyboardEvent, corner: Corner, { x, y }: Point): void {
    const step = ARROW_STEPS[event.key];
    if (drag && event.key === "Escape") setDrag(undefined);
    else if (drag) return;
    else if (step) onChange(withCornerAt(shape, corner, { x: x + step.x, y: y + step.y }, size));
    else if (event.key === "Delete" || event.key === "Backspace") onChange(withoutCorner(shape, corner));
    else if (event.key === "Enter") onChange(withCornerAfter(shape, corner));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  const corners = shown.flatMap((points, polygon) =>
    points.map((point, index) => ({ point, polygon, index })),
  );
  return (
    <div
      ref={board}
      className="shape-board checkered"
      onPointerMove={move}
      onPointerUp={drop}
      onLostPointerCapture={() => setDrag(undefined)}
    >
      {picture}
      <Polygons shape={shown} size={size} />
      {corners.map(({ polygon, index }) => (
        <span
          key={`${polygon} ${index}`}
          className="shape-middle"
          style={placed(middleAfter(shown[polygon], index))}
          onPointerDown={(event) => {
            const grown = withCornerAfter(shape, { polygon, index });
            if (grown !== shape) grab(event, { polygon, index: index + 1 }, grown);
          }}
        />
      ))}
      {corners.map(({ point, ...corner }) => (
        <button
          key={`${corner.polygon} ${corner.index}`}
          type="button"
          className="shape-corner"
          aria-label={`Corner at ${point.x}, ${point.y}`}
          style={placed(point)}
          onPointerDown={(event) => grab(event, corner, shape)}
          onKeyDown={(event) => handleKey(event, corner, point)}
        />
      ))}
    </div>
  );
}

/** The part of a tile that boxes run into: presets, and corners to drag. */
export function ShapeSection(props: ShapeSectionProps): ReactNode {
  const { size, shape, onChange } = props;
  return (
    <Section
      title="Shape"
      actions={
        shape && <IconButton small icon={X} label="Remove the shape" onClick={() => onChange(undefined)} />
      }
    >
      <div className="shape-presets">
        {shapePresets(size).map((preset) => (
          <Tooltip key={preset.name} label={preset.name}>
            <button
              type="button"
              className="thumb"
              aria-label={preset.name}
              aria-pressed={same(preset.shape, shape)}
              onClick={() => onChange(preset.shape)}
            >
              <Polygons shape={preset.shape} size={size} />
            </button>
          </Tooltip>
        ))}
      </div>
      {shape && <Corners {...props} shape={shape} />}
      <p className="soft">
        {shape
          ? "Drag a corner, or an edge's middle for a new one. Delete removes it."
          : "With no shape, a solid tile fills its cell."}
      </p>
    </Section>
  );
}
