import { useRef, useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { MapData } from "../../../engine/base/game-data";
import { messageOf } from "../../base/ui/toasts";
import { travel } from "../../model/changes/travelling";
import type { Direction } from "../../model/documents/undo-history";
import { useGame } from "../../model/game/game";
import type { Point } from "../grids/grids";
import { sizeOfMap } from "./MapThumbnail";
import { nextLayoutChange, placeMap, unplaceMap } from "./world-edits";
import { type LaidMap, layOut } from "./world-layout";

export interface World {
  /** With any move that is under way. */
  maps: (LaidMap & { data: MapData })[];
  /** What places are snapped to, in pixels. */
  cell: number;
  /** Why the last change could not be made. */
  failure?: string;
  /** Shows a map at another place, until `finishMove` or `cancelMove`. */
  move(map: LaidMap, to: Point): void;
  finishMove(): void;
  cancelMove(): void;
  unplace(name: string): void;
  step(direction: Direction): void;
}

/** The game's maps as the overview lays them out, and the ways to change that. */
export function useWorld(): World {
  const entries = useGame(useShallow(({ assets }) => assets.filter((entry) => entry.kind === "map")));
  const cell = useGame((game) => game.settings.tileSize);
  const resting = useRef(new Map<string, Point>()).current;
  const moving = useRef<LaidMap>(undefined);
  // Each stays here until the wad has it, so that it does not jump back meanwhile.
  const [moved, setMoved] = useState<readonly LaidMap[]>([]);
  const [failure, setFailure] = useState<string>();

  const sized = entries.map(({ name, data }) => ({
    name,
    position: data.worldPosition,
    ...sizeOfMap(data, cell),
  }));
  const laid = layOut(sized, cell, resting);
  for (const { name, x, y, isPlaced } of laid) if (!isPlaced) resting.set(name, { x, y });
  const maps = laid.map((map, index) => ({
    ...(moved.find(({ name }) => name === map.name) ?? map),
    data: entries[index].data,
  }));

  function attempt(work: Promise<void>): Promise<void> {
    setFailure(undefined);
    return work.catch((error: unknown) => setFailure(messageOf(error)));
  }

  function takeMoving(): LaidMap | undefined {
    const map = moving.current;
    moving.current = undefined;
    return map;
  }

  const forget = (map?: LaidMap): void => setMoved((all) => all.filter((other) => other !== map));

  return {
    maps,
    cell,
    failure,
    move({ name, width, height }, { x, y }) {
      const map = { name, width, height, x, y, isPlaced: true };
      moving.current = map;
      setMoved((all) => [...all.filter((other) => other.name !== name), map]);
    },
    finishMove() {
      const map = takeMoving();
      if (map) void attempt(placeMap(map, maps)).then(() => forget(map));
    },
    cancelMove: () => forget(takeMoving()),
    unplace: (name) => void attempt(unplaceMap(name)),
    step(direction) {
      const change = nextLayoutChange(direction);
      if (change) void attempt(travel(change, direction));
    },
  };
}
