import { type PointerEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import { useShallow } from "zustand/react/shallow";
import { Select } from "../../base/ui/Field";
import { useGame } from "../../model/game/game";
import { centreView, views, visibleCells } from "../../parts/canvas/views";
import type { Box, Size } from "../../parts/grids/grids";
import { hexOf } from "../../parts/pictures/colors";
import { Section } from "../../parts/sidebar/Section";
import type { MapPainter } from "./map-painter";
import { colorsOf, type MapSession, mapViews } from "./map-session";

const ROOM = { width: 178, height: 110 };

/** It changes only how the editor shows the map. */
function PaletteChoice({ session: { path, palette } }: { session: MapSession }): ReactNode {
  const names = useGame(
    useShallow(({ assets }) =>
      assets.filter(({ kind, name }) => kind === "palette" && name !== "main").map(({ name }) => name),
    ),
  );
  if (names.length === 0) return null;

  return (
    <Select
      aria-label="See the map in a palette"
      value={names.find((name) => name === palette)}
      options={[undefined, ...names].map((value) => ({
        value,
        label: value ? `In the palette ${value}` : "In the game's palette",
      }))}
      onChange={(value) => mapViews.set(path, { palette: value })}
    />
  );
}

/** The whole map, with a frame round the part in view. Pressing or dragging on it goes there. */
export function Minimap({ session, painter }: { session: MapSession; painter: MapPainter }): ReactNode {
  const { path, map } = session;
  const canvas = useRef<HTMLCanvasElement>(null);
  const colors = useGame((game) => colorsOf(session, game));
  views.use(path);

  const scale = Math.min(ROOM.width / map.width, ROOM.height / map.height);
  const [width, height] = [map.width, map.height].map((cells) => Math.max(1, Math.round(cells * scale)));
  const shown = visibleCells(path, map);

  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;

    const whole = ({ width, height }: Size): Box => ({ x: 0, y: 0, width, height });
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    painter.overview(session).draw(context, whole(session.map), whole(context.canvas));
  }, [painter, session, colors]);

  function steer(event: PointerEvent<HTMLElement>): void {
    if (event.buttons !== 1) return;

    const { left, top } = event.currentTarget.getBoundingClientRect();
    event.currentTarget.setPointerCapture(event.pointerId);
    centreView(path, { x: (event.clientX - left) / scale, y: (event.clientY - top) / scale });
  }

  return (
    <Section title="Overview">
      <div
        role="img"
        aria-label="Minimap"
        className="minimap"
        style={{ width, height, background: hexOf(colors[0]) }}
        onPointerDown={steer}
        onPointerMove={steer}
      >
        <canvas ref={canvas} width={width * devicePixelRatio} height={height * devicePixelRatio} />
        <span
          style={{
            left: shown.x * scale,
            top: shown.y * scale,
            width: shown.width * scale,
            height: shown.height * scale,
          }}
        />
      </div>
      <PaletteChoice session={session} />
    </Section>
  );
}
