import "./levels.css";
import { type ReactNode, useEffect } from "react";
import { type BoxOnMap, playedMap, useGameOnMaps, useMapWatching } from "../../model/game/on-maps";
import { useStart } from "../../model/game/start";
import { toCells } from "../canvas/viewport";
import { centreView, usePointer, viewportOf, views } from "../canvas/views";
import type { Box, Point } from "../grids/grids";
import { openMap } from "../world/open-map";
import { useGameShowing } from "./level-commands";
import type { ShownMap } from "./shown-map";
import { recentred, trailPath } from "./trail";

interface LayerProps {
  map: ShownMap;
}

/** From a map's pixels to the CSS pixels of its canvas. */
function usePlacing({ path, origin }: ShownMap): { point(point: Point): Point; box(box: Box): Box } {
  const view = views.use(path);
  const viewport = viewportOf(view);
  const scale = viewport.zoom / view.subject.cellPixels / devicePixelRatio;
  const point = ({ x, y }: Point): Point => ({
    x: viewport.x / devicePixelRatio + (x - origin.x) * scale,
    y: viewport.y / devicePixelRatio + (y - origin.y) * scale,
  });
  return { point, box: (box) => ({ ...point(box), width: box.width * scale, height: box.height * scale }) };
}

/** It moves the view in steps, since each paints the whole map, and never under a stroke. */
function keepInView({ path, origin }: ShownMap, { x, y, width, height }: BoxOnMap): void {
  if (usePointer.getState().from) return;

  const view = views.get(path);
  const viewport = viewportOf(view);
  const { canvas, subject } = view;
  const shown = {
    ...toCells(viewport, { x: 0, y: 0 }),
    width: canvas.width / viewport.zoom,
    height: canvas.height / viewport.zoom,
  };
  const within = (pixels: number, cells: number): number =>
    Math.max(0, Math.min(pixels / subject.cellPixels, cells));
  const target = {
    x: within(x - origin.x + width / 2, subject.width),
    y: within(y - origin.y + height / 2, subject.height),
  };
  const centre = recentred(shown, target);
  if (centre) centreView(path, centre);
}

function useFollowing(shown: ShownMap): void {
  const isFollowed = useGameShowing((showing) => showing.isFollowed);

  useEffect(() => {
    if (!isFollowed) return;

    function follow(now = useGameOnMaps.getState(), before = now): void {
      const map = playedMap(now);
      const target = now.player ?? now.views.at(-1);
      if (map === undefined || !target) return;

      const hasLeft = map !== playedMap(before) && !usePointer.getState().from;
      if (shown.names.includes(map)) keepInView(shown, target);
      else if (hasLeft) openMap(map, { focus: false });
    }

    follow();
    return useGameOnMaps.subscribe(follow);
  }, [isFollowed, shown]);
}

function RunningGame({ map }: LayerProps): ReactNode {
  const { names } = map;
  useMapWatching();
  useFollowing(map);
  const place = usePlacing(map);
  const { views: shown, player, trail } = useGameOnMaps();
  const line = player && names.includes(player.map) ? trailPath(trail, place.point) : undefined;
  const body = player && place.box(player);

  return (
    <>
      {shown.map(
        (view, index) =>
          names.includes(view.map) && <rect key={index} className="game-view" {...place.box(view)} />,
      )}
      {line !== undefined && body && (
        <>
          <path className="game-trail-edge" d={line} />
          <path className="game-trail" d={line} />
          <rect className="game-player" {...body} />
          <circle className="game-feet" cx={body.x + body.width / 2} cy={body.y + body.height} r={3} />
        </>
      )}
    </>
  );
}

function StartMark({ map }: LayerProps): ReactNode {
  const { names } = map;
  const start = useStart((state) => state.start);
  const place = usePlacing(map);
  if (!start || !names.includes(start.map)) return null;

  const centre = map.pointAt(start.column + 0.5, start.row + 0.5);
  const box = place.box({ x: centre.x - map.tile.width / 2, y: centre.y - map.tile.height / 2, ...map.tile });
  return (
    <g className="game-start">
      <rect {...box} />
      <path d={`M${box.x + box.width / 2 - 3} ${box.y + box.height / 2 - 5}v10l8 -5z`} />
    </g>
  );
}

/** The game's view, its player and its start, over a map's canvas. It is a layer of its own, so the map is not painted again. */
export function GameOnMap({ map }: LayerProps): ReactNode {
  const isShown = useGameShowing((showing) => showing.isShown);

  return (
    <svg className="game-on-map" aria-hidden="true">
      <StartMark map={map} />
      {isShown && <RunningGame map={map} />}
    </svg>
  );
}
