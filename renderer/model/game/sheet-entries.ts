import type { AssetEntry, PictureData } from "../../../engine/base/game-data";
import type { ForeignReading } from "../../../engine/formats/foreign/foreign-format";
import { sheetPicture } from "../../../engine/formats/tileset/sheet-image";
import { getDocument } from "../documents/store";
import { useProject } from "../project/store";

const pictures = new WeakMap<ForeignReading, PictureData | undefined>();
const joined = new WeakMap<AssetEntry, AssetEntry>();

/** The picture that the tileset at a path uses in place, once that is loaded. */
export function imageOfTileset(path: string): PictureData | undefined {
  const image = useProject.getState().sheetImages?.get(path);
  const reading = image === undefined ? undefined : getDocument(image)?.disk?.foreign?.reading;
  if (reading && !pictures.has(reading)) pictures.set(reading, sheetPicture(reading));
  return reading && pictures.get(reading);
}

/** The entry of a tileset that has an image, with that. It keeps its identity until either changes. */
export function withSheetImage(entry: AssetEntry, path: string): AssetEntry {
  const picture = imageOfTileset(path);
  if (entry.kind !== "tileset" || !picture) return entry;

  const known = joined.get(entry);
  if (known?.kind === "tileset" && known.data.picture === picture) return known;

  const whole = { ...entry, data: { ...entry.data, picture } };
  joined.set(entry, whole);
  return whole;
}
