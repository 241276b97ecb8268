import { Gamepad2 } from "lucide-react";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from "react";
import { playedMap, useGameOnMaps, useMapWatching } from "../../model/game/on-maps";
import type { Point } from "../grids/grids";
import { MapThumbnail } from "./MapThumbnail";
import type { World } from "./use-world";
import type { WorldViewing } from "./use-world-view";
import { type LaidMap, neighbour, overlaps, snapped } from "./world-layout";

interface WorldBoardProps {
  world: World;
  viewing: WorldViewing;
  chosen?: string;
  onChoose(name: string): void;
  onOpen(name: string): void;
  ref(element: HTMLDivElement | null): void;
}

/** In the overview's pixels: how far a press must move to be a drag, and how near an edge pulls. */
const DRAG_START = 4;
const SNAP_REACH = 10;
const ZOOM_STEP = 1.4;

const WAYS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function PlayerDot({ map }: { map: LaidMap }): ReactNode {
  const player = useGameOnMaps((game) => game.player);
  if (player?.map !== map.name) return null;

  const share = (at: number, length: number): string => `${Math.max(0, Math.min(1, at / length)) * 100}%`;
  const left = share(player.x + player.width / 2, map.width);
  return (
    <span className="world-player" style={{ left, top: share(player.y + player.height / 2, map.height) }} />
  );
}

/** The maps at their places, to be dragged, chosen and opened. */
export function WorldBoard({ world, viewing, chosen, onChoose, onOpen, ref }: WorldBoardProps): ReactNode {
  useMapWatching();
  const played = useGameOnMaps(playedMap);
  const { maps, cell } = world;
  const { view } = viewing;
  const drag = useRef<{ from: Point; origin: Point; map?: LaidMap; hasMoved?: boolean }>(undefined);
  const buttons = useRef(new Map<string, HTMLElement | null>()).current;

  function press(event: PointerEvent<HTMLElement>, map?: LaidMap): void {
    if (event.button > (map ? 0 : 1)) return;

    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { from: { x: event.clientX, y: event.clientY }, origin: map ?? view, map };
    if (map) event.currentTarget.focus({ preventScroll: true });
  }

  function dragTo({ clientX, clientY, altKey }: PointerEvent): void {
    if (!drag.current) return;

    const { from, origin, map } = drag.current;
    const [across, down] = [clientX - from.x, clientY - from.y];
    drag.current.hasMoved ||= Math.hypot(across, down) >= DRAG_START;
    if (!drag.current.hasMoved) return;
    if (!map) {
      viewing.setView({ scale: view.scale, x: origin.x + across, y: origin.y + down });
      return;
    }

    const box = { ...map, x: origin.x + across / view.scale, y: origin.y + down / view.scale };
    const others = maps.filter(({ name }) => name !== map.name);
    world.move(map, altKey ? snapped(box, [], 1, 0) : snapped(box, others, cell, SNAP_REACH / view.scale));
  }

  function release(then: () => void): void {
    drag.current = undefined;
    then();
  }

  function onKey(event: KeyboardEvent, map: LaidMap): void {
    const { key, shiftKey, ctrlKey, metaKey } = event;
    const way = WAYS[key];
    if (ctrlKey || metaKey || drag.current) return;

    if (way && shiftKey) {
      const to = { ...map, x: map.x + way.x * cell, y: map.y + way.y * cell };
      world.move(map, to);
      viewing.reveal(to);
    } else if (way) {
      const next = neighbour(map, maps, way);
      if (next) buttons.get(next.name)?.focus({ preventScroll: true });
      viewing.reveal(next ?? map);
    } else if (key === "Enter") onOpen(map.name);
    else if (key === "Delete" || key === "Backspace") world.unplace(map.name);
    else if (key === "+" || key === "=") viewing.zoom(ZOOM_STEP);
    else if (key === "-") viewing.zoom(1 / ZOOM_STEP);
    else if (key === "0") viewing.fit();
    else return;
    event.preventDefault();
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: it is a board to drag on, and no set of fields
    <div
      ref={ref}
      className="world-board"
      role="group"
      aria-label="Maps"
      onPointerDown={press}
      // The chosen map keeps the keyboard while the board is panned.
      onMouseDown={(event) => event.preventDefault()}
      onPointerMove={dragTo}
      onPointerUp={() => release(world.finishMove)}
      onPointerCancel={() => release(world.cancelMove)}
    >
      {maps.map((map) => (
        <button
          key={map.name}
          ref={(element) => void buttons.set(map.name, element)}
          type="button"
          className="world-map"
          title={map.name}
          aria-label={map.name === played ? `${map.name}, being played` : map.name}
          aria-current={map.name === chosen}
          tabIndex={map.name === chosen ? 0 : -1}
          data-placed={map.isPlaced}
          data-overlaps={
            map.isPlaced && maps.some((other) => other !== map && other.isPlaced && overlaps(map, other))
          }
          style={{
            left: view.x + map.x * view.scale,
            top: view.y + map.y * view.scale,
            width: map.width * view.scale,
            height: map.height * view.scale,
          }}
          onFocus={() => onChoose(map.name)}
          onPointerDown={(event) => press(event, map)}
          onDoubleClick={() => onOpen(map.name)}
          onKeyDown={(event) => onKey(event, map)}
          onKeyUp={() => drag.current || world.finishMove()}
          onBlur={() => drag.current || world.finishMove()}
        >
          <MapThumbnail map={map.data} />
          <span className="world-name">
            {map.name === played && <Gamepad2 />}
            <span className="ellipsis">{map.name}</span>
          </span>
          {map.name === played && <PlayerDot map={map} />}
        </button>
      ))}
    </div>
  );
}
