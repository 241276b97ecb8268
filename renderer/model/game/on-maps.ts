// Where the running game is on its maps. The preview writes it, and the editors read it.

import { useEffect } from "react";
import { create } from "zustand";

/** In the pixels of the map with that name. */
export interface BoxOnMap {
  map: string;
  x: number;
  y: number;
  width: number;
  height: number;
}

interface GameOnMaps {
  views: readonly BoxOnMap[];
  player?: BoxOnMap;
  /** Where the player's feet have been, as x and y by turns, oldest first. */
  trail: readonly number[];
}

export const NOWHERE: GameOnMaps = { views: [], player: undefined, trail: [] };

/** As of the tick that is shown. It is kept up only while something calls `useMapWatching`. */
export const useGameOnMaps = create<GameOnMaps>(() => NOWHERE);

export const useMapWatchers = create(() => ({ count: 0 }));

/** Has the preview report for as long as the component is shown. */
export function useMapWatching(): void {
  useEffect(() => {
    useMapWatchers.setState(({ count }) => ({ count: count + 1 }));
    return () => useMapWatchers.setState(({ count }) => ({ count: count - 1 }));
  }, []);
}

/** The player's map, or else the last one that was drawn. */
export function playedMap({ player, views }: GameOnMaps): string | undefined {
  return (player ?? views.at(-1))?.map;
}
