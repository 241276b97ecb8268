import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import { complainOfAssetName, freeName } from "../../model/project/names";
import { type ProjectAsset, useProject } from "../../model/project/store";

/** The map of the game that is this level of an LDtk project. */
export function listingOfLevel(
  path: string,
  content: ForeignContent,
  level?: string,
): ProjectAsset | undefined {
  const first = content.holds === "map" ? content.levels?.[0].name : undefined;
  return useProject
    .getState()
    .assets.find((asset) => asset.path === path && (asset.settings?.level ?? first) === level);
}

/** A map for each level of an LDtk project that the game does not have yet. `taken` are names to keep clear of. */
export function unlistedLevels(
  path: string,
  content: ForeignContent,
  taken = new Set<string>(),
): ProjectAsset[] {
  const levels = (content.holds === "map" && content.levels) || [];

  return levels
    .filter((level) => !listingOfLevel(path, content, level.name))
    .map((level) => {
      const name = freeName(level.name, (each) => !taken.has(each) && !complainOfAssetName("map", each));
      taken.add(name);
      return { kind: "map", name, path, settings: { level: level.name } };
    });
}
