// fflate deflates, and not zlib, whose bytes differ between versions of Node and Electron.
import { deflateSync } from "fflate";
import type { AssetEntry, PictureData } from "../../../../engine/base/game-data";
import { type Recipe, recipeOf } from "../../../../engine/formats/files/recipes";
import type { Chunk, PackedAssets } from "../../../../engine/web/packed/format";
import type { Share } from "../target";
import { AssetPacker, type PackedAsset } from "./asset-packer";
import { fingerprint } from "./fingerprint";
import { deflatedSize } from "./transforms";

/** The module of the engine that exports each recipe's function. */
export const MAKERS: Record<Recipe["maker"], string> = {
  songScore: "audio/song-score",
  cutPicture: "graphics/cut-picture",
  jpegPicture: "graphics/jpeg-picture",
};

/** What deflates to more than this part of itself is stored as it is, and so is quicker to start. */
const WORTH_DEFLATING = 0.95;
/** Past this, the most thorough search for repeats takes many seconds. */
const THOROUGH_BYTES = 4 * 1024 * 1024;

/** In base64. A shorter recording does not hold up the start. */
const LATE_CHARACTERS = 256 * 1024;

export interface Packing {
  packed: PackedAssets;
  makers: Recipe["maker"][];
  /** The indices of the large chunks that the game can start without. */
  late: number[];
  /** One for each asset. */
  shares: Share[];
}

function chunkOf(bytes: Uint8Array): Chunk {
  const text = ({ buffer, byteOffset, length }: Uint8Array): string =>
    Buffer.from(buffer, byteOffset, length).toString("base64");
  if (deflatedSize(bytes) > WORTH_DEFLATING * bytes.length) return [text(bytes)];
  return [text(deflateSync(bytes, { level: bytes.length > THOROUGH_BYTES ? 6 : 9 })), bytes.length];
}

/** Tiles share their sheet, unless the game's maps use so little of it that the tiles alone are smaller. */
function worthwhileRecipes(assets: readonly AssetEntry[]): (value: object) => Recipe | undefined {
  const sheetOf = (recipe?: Recipe): PictureData | undefined =>
    recipe?.maker === "cutPicture" ? (recipe.inputs[0] as PictureData) : undefined;

  const cutBytes = new Map<string, number>();
  const tiles = assets.flatMap(({ kind, data }) => (kind === "map" && data.tiles) || []);
  for (const { picture } of tiles.flatMap(({ frames }) => frames)) {
    const sheet = sheetOf(recipeOf(picture));
    const key = sheet && fingerprint(sheet.bytes);
    if (key) cutBytes.set(key, (cutBytes.get(key) ?? 0) + picture.bytes.length);
  }

  return (value) => {
    const recipe = recipeOf(value);
    const sheet = sheetOf(recipe);
    if (!sheet || recipeOf(sheet)) return recipe;
    return 2 * (cutBytes.get(fingerprint(sheet.bytes)) ?? 0) >= sheet.bytes.length ? recipe : undefined;
  };
}

function commonBytes(assets: readonly PackedAsset[]): Uint8Array {
  const line = `${JSON.stringify(["list", assets.map(({ value }) => value)])}\n`;
  return Buffer.concat([Buffer.from(line), ...assets.flatMap(({ small }) => small)]);
}

export function packAssets(entries: readonly AssetEntry[]): Packing {
  const packer = new AssetPacker(worthwhileRecipes(entries));
  const assets = entries.map((entry) => packer.pack(entry));
  const common = chunkOf(commonBytes(assets));
  const large = assets.map((asset) => asset.large.map(chunkOf));

  // The common chunk is divided in proportion to what each asset would take alone.
  const alone = assets.map((asset) => deflatedSize(commonBytes([asset])));
  const scale = common[0].length / alone.reduce((sum, size) => sum + size, 0);
  const shares = entries.map(({ kind, name }, index) => ({
    name: `${kind} ${name}`,
    bytes: large[index].reduce((sum, [text]) => sum + text.length, Math.round(alone[index] * scale)),
  }));
  const isLate = entries.flatMap((entry, index) =>
    large[index].map(
      ([text]) => entry.kind === "sound" && entry.data.type === "recording" && text.length > LATE_CHARACTERS,
    ),
  );
  const late = [...isLate.keys()].filter((index) => isLate[index]);
  return { packed: { common, large: large.flat() }, late, makers: [...packer.makers], shares };
}
