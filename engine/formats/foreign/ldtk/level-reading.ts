import type { MapTileData } from "../../../base/game-data";
import type { Grid } from "../../../graphics/grid";
import { commonDivisor } from "../../../math/common-divisor";
import { quoted } from "../../../problems/wording";
import { LIMITS } from "../../files/limits";
import type { ForeignFile } from "../foreign-format";
import { refusal } from "../refusals";
import type { LevelJson, ProjectJson } from "./ldtk-json";
import type { Pictures } from "./pictures";
import type { ProjectTiles } from "./project-tiles";

/** What the levels of a project share. */
export interface ProjectReading {
  file: ForeignFile;
  json: ProjectJson;
  pictures: Pictures;
  tiles: ProjectTiles;
  /** By their iids. */
  levelNames: ReadonlyMap<string, string>;
  /** How many cells the levels have taken so far. */
  cells: number;
}

/** A map has one grid. It is the one that holds every IntGrid exactly, or else the finest of the tile layers'. */
function cellSizeOf(level: LevelJson, fallback: number): number {
  const layers = (level.layerInstances ?? []).filter(({ __type }) => __type !== "Entities");
  const ofValues = layers.filter(({ __type }) => __type === "IntGrid").map(({ __gridSize }) => __gridSize);
  if (ofValues.length > 0) return ofValues.reduce(commonDivisor);
  return layers.reduce(
    (least, { __gridSize }) => Math.min(least, __gridSize),
    layers[0]?.__gridSize ?? fallback,
  );
}

/** One level's grid, and the tiles that it has used so far. */
export class LevelReading {
  /** The side of a cell, in pixels. */
  readonly cell: number;
  readonly width: number;
  readonly height: number;
  readonly tiles: MapTileData[] = [];
  private readonly values = new Map<string, number>();

  constructor(
    readonly project: ProjectReading,
    readonly json: LevelJson,
  ) {
    this.cell = cellSizeOf(json, project.json.defaultGridSize);
    this.width = Math.ceil(json.pxWid / this.cell);
    this.height = Math.ceil(json.pxHei / this.cell);
    if (Math.max(this.width, this.height) > LIMITS.mapSide)
      this.refuse(
        `is ${this.width}×${this.height} cells, and the limit is ${LIMITS.mapSide} a side. Split it`,
      );
  }

  /** What a grid holds for a tile. */
  use(tile: MapTileData): number {
    const value = this.values.get(tile.symbol) ?? this.tiles.push(tile);
    if (value > LIMITS.mapSymbols) this.refuse(`has over ${LIMITS.mapSymbols} different tiles. Split it`);
    this.values.set(tile.symbol, value);
    return value;
  }

  emptyGrid(): Grid {
    const { width, height } = this;
    this.takeCells(width * height);
    return { width, height, cells: new Uint16Array(width * height) };
  }

  takeCells(count: number): void {
    this.project.cells += count;
    if (this.project.cells > LIMITS.assetCells)
      this.refuse(`takes the project over the limit of ${LIMITS.assetCells} cells. Split the project`);
  }

  private refuse(message: string): never {
    throw refusal(this.project.file, `the level ${quoted(this.json.identifier)} ${message}`);
  }
}
