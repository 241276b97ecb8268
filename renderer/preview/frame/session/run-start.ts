import type { GameData, MapData } from "../../../../engine/base/game-data";
import type { StartCell } from "../../../../engine/console/start-place";

function mapsOf({ assets }: GameData): Map<string, MapData> {
  return new Map(assets.flatMap((entry) => (entry.kind === "map" ? [[entry.name, entry.data]] : [])));
}

/** Where a run began. It keeps each name that its map has had, since the run is played on old data and on new. */
export class RunStart {
  private readonly names: string[];

  constructor(private readonly cell: StartCell) {
    this.names = [cell.map];
  }

  /** A map that goes as another of its size comes has been renamed. */
  follow(before: GameData, after: GameData): void {
    const [old, now] = [mapsOf(before), mapsOf(after)];
    const { map } = this.cellIn(before);
    const lost = !now.has(map) && old.get(map);
    if (!lost) return;

    const [renamed] =
      [...now].find(
        ([name, { width, height }]) => !old.has(name) && width === lost.width && height === lost.height,
      ) ?? [];
    if (renamed !== undefined) this.names.push(renamed);
  }

  cellIn(data: GameData): StartCell {
    const maps = mapsOf(data);
    return { ...this.cell, map: this.names.findLast((name) => maps.has(name)) ?? this.cell.map };
  }
}
