import { type RefObject, useEffect, useRef, useState } from "react";
import type { Box, Size } from "../grids/grids";
import { fittedView, revealing, type WorldView, zoomedView } from "./world-layout";

const ZOOM_FOR_A_WHEEL_PIXEL = 1.002;

export interface WorldViewing {
  view: WorldView;
  setView(view: WorldView): void;
  fit(): void;
  /** About the middle. */
  zoom(by: number): void;
  reveal(map: Box): void;
}

/** The overview's panning and zooming. It fits all the maps at first, and again when its size changes. */
export function useWorldView(frame: HTMLElement | null, maps: readonly Box[]): WorldViewing {
  const [view, setView] = useState<WorldView>({ x: 0, y: 0, scale: 1 });
  const latest: RefObject<readonly Box[]> = useRef(maps);
  latest.current = maps;

  useEffect(() => {
    if (!frame) return;

    function onWheel(event: WheelEvent): void {
      event.preventDefault();
      const { left = 0, top = 0 } = frame?.getBoundingClientRect() ?? {};
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 40);
      const anchor = { x: event.clientX - left, y: event.clientY - top };
      setView((before) => zoomedView(before, ZOOM_FOR_A_WHEEL_PIXEL ** -pixels, anchor));
    }

    const observer = new ResizeObserver(() => setView(fittedView(latest.current, roomIn(frame))));
    observer.observe(frame);
    frame.addEventListener("wheel", onWheel, { passive: false });
    return () => {
      observer.disconnect();
      frame.removeEventListener("wheel", onWheel);
    };
  }, [frame]);

  return {
    view,
    setView,
    fit: () => setView(fittedView(maps, roomIn(frame))),
    zoom(by) {
      const { width, height } = roomIn(frame);
      setView(zoomedView(view, by, { x: width / 2, y: height / 2 }));
    },
    reveal: (map) => setView((before) => revealing(before, map, roomIn(frame))),
  };
}

function roomIn(frame: HTMLElement | null): Size {
  return { width: frame?.clientWidth ?? 1, height: frame?.clientHeight ?? 1 };
}
