import type { MapObject, MapTileData, PictureData } from "../../../base/game-data";
import { quoted } from "../../../problems/wording";
import { idOf, propertiesOf } from "./fields";
import type { EntityJson, LayerJson } from "./ldtk-json";
import type { LevelReading } from "./level-reading";
import type { Patch, Pictures } from "./pictures";
import { tileOf } from "./project-tiles";

function* repeated(picture: PictureData, { width, height }: EntityJson): Generator<Patch> {
  for (let y = 0; y < height; y += picture.height)
    for (let x = 0; x < width; x += picture.width) yield { picture, x, y, alpha: 1 };
}

function fitted(pictures: Pictures, picture: PictureData, entity: EntityJson, mode: string): PictureData {
  const { width, height, __pivot: pivot } = entity;
  if (mode === "Repeat") return pictures.combine(width, height, repeated(picture, entity));

  const whole = { x: 0, y: 0, width: picture.width, height: picture.height };
  if (mode === "Stretch" || mode === "NineSlice") return pictures.cut(picture, whole, "", width, height);

  const scales = [width / picture.width, height / picture.height];
  const scale = mode.startsWith("FullSize")
    ? 1
    : mode === "Cover"
      ? Math.max(...scales)
      : Math.min(...scales);
  const [across, down] = [picture.width, picture.height].map((side) => Math.max(Math.round(side * scale), 1));
  const [x, y] = [Math.round((width - across) * pivot[0]), Math.round((height - down) * pivot[1])];
  return pictures.combine(width, height, [
    { picture: pictures.cut(picture, whole, "", across, down), x, y, alpha: 1 },
  ]);
}

/** The entity's picture at the entity's size, so that it is drawn at the object's corner. */
function tileFor({ project }: LevelReading, entity: EntityJson): MapTileData | undefined {
  const tile = entity.__tile ? project.tiles.cut(entity.__tile) : undefined;
  if (!tile) return undefined;

  const { width, height } = entity;
  const { picture } = tile.frames[0];
  if (picture.width === width && picture.height === height) return tile;

  const mode =
    project.json.defs.entities.find(({ uid }) => uid === entity.defUid)?.tileRenderMode ?? "FitInside";
  const title = `the picture of the entity ${quoted(entity.__identifier)}`;
  if (mode === "NineSlice") project.file.warn(`${title} is stretched whole, and not in nine slices`);
  if (mode === "FullSizeUncropped" && (picture.width > width || picture.height > height))
    project.file.warn(`${title} is cut off at the entity's edges`);

  const symbol = `${tile.symbol}:${entity.__identifier}:${width}x${height}`;
  return project.tiles.once(`entity ${symbol}`, () =>
    tileOf(symbol, fitted(project.pictures, picture, entity, mode), tile.flags, tile.properties),
  );
}

export function objectsOf(level: LevelReading, layer: LayerJson): MapObject[] {
  const grid = { x: layer.__pxTotalOffsetX, y: layer.__pxTotalOffsetY, size: layer.__gridSize };
  return layer.entityInstances.map((entity) => {
    const { width, height, px, __pivot: pivot, __tags: tags } = entity;
    const fields = propertiesOf(level, entity.fieldInstances, grid);
    const tile = tileFor(level, entity);
    if (tile) level.use(tile);

    return {
      type: entity.__identifier,
      name: String(fields.name ?? fields.Name ?? ""),
      x: grid.x + px[0] - pivot[0] * width,
      y: grid.y + px[1] - pivot[1] * height,
      width,
      height,
      properties: {
        "pivot.x": pivot[0],
        "pivot.y": pivot[1],
        ...Object.fromEntries(tags.map((tag) => [`tags.${tag}`, true])),
        ...fields,
      },
      id: idOf(entity.iid),
      layer: layer.__identifier,
      visible: layer.visible,
      ...(tile ? { shape: "tile", symbol: tile.symbol } : { shape: "rectangle" }),
    };
  });
}
