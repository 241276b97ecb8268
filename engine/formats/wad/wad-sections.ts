import type { AssetKind } from "../../base/game-data";
import { ALL_KINDS, ASSET_KINDS } from "../assets/asset-kinds";

/** The wad's section for each kind of asset. */
export const SECTIONS = Object.fromEntries(
  ALL_KINDS.map((kind) => [kind, ASSET_KINDS[kind].section]),
) as Readonly<Record<AssetKind, string>>;

/** A name as it is compared: an accent counts the same whether or not it is composed with its letter. */
export function assetName(written: string): string {
  return written.normalize();
}
