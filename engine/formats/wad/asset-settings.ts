// What a wad says of another program's file beside its path.
import type { AssetKind } from "../../base/game-data";
import { quoted } from "../../problems/wording";
import { Fields } from "../yaml/fields";
import type { YamlEntry, YamlNode } from "../yaml/tree";

export interface AssetSettings {
  /** Which level of an LDtk project a map is, if not the first. */
  level?: string;
  /** Whether a paletted picture keeps its own colours, in place of its indices. */
  colors?: "own";
}

const KEYS: Partial<Record<AssetKind, readonly (keyof AssetSettings)[]>> = {
  map: ["level"],
  sprite: ["colors"],
  image: ["colors"],
  tile: ["colors"],
};

export function settingKeysOf(kind: AssetKind): readonly (keyof AssetSettings)[] {
  return KEYS[kind] ?? [];
}

/** For an asset that is written as a mapping: its settings, and the node of its path. */
export function readAssetSettings(
  kind: AssetKind,
  { key, value }: YamlEntry,
): { file: YamlNode; settings: AssetSettings } {
  const fields = new Fields(value, `the ${kind} ${quoted(key.value)}`, ["file", ...settingKeysOf(kind)]);
  const level = fields.text("level", "");
  const hasOwnColors = fields.choice("colors", ["game", "own"]) === "own";
  return {
    file: fields.required("file"),
    settings: { ...(level && { level }), ...(hasOwnColors && { colors: "own" }) },
  };
}
