import { readDocument } from "../../../engine/formats/assets/asset-formats";
import { ALL_KINDS } from "../../../engine/formats/assets/asset-kinds";
import { dataTypings } from "../../../engine/formats/data/data-type";
import { decodeText } from "../../../engine/formats/files/text";
import { findWad, locateAsset } from "../../../engine/formats/project/project-files";
import { parseWad } from "../../../engine/formats/wad/wad";
import { collectProblems } from "../../../engine/problems/problem";
import { DiskFiles } from "../files/disk-files";

export const ASSET_NAMES_FILE = "asset-names.d.ts";

function dataJson(files: DiskFiles, path?: string): string | undefined {
  return path && collectProblems([], () => readDocument("data", files.read(path), path).document.json);
}

/** Declares the wad's names, so that editors complete them and a wrong one is a type error. A broken wad declares none. */
export function assetTypings(root: string, wadPath?: string): string {
  const files = new DiskFiles(root);
  const file = wadPath ?? findWad(files);
  const read = file && collectProblems([], () => parseWad(decodeText(files.read(file), file).text, file));
  if (!read || read.problems.some(({ severity }) => severity === "error")) return "";

  const lines = ALL_KINDS.flatMap((kind) => {
    const names = read.wad.assets.filter((asset) => asset.kind === kind).map(({ name }) => name);
    const all = kind === "palette" ? ["main", ...names] : names;
    const types = [...new Set(all)].map((name) => JSON.stringify(name));
    const sheets = kind === "tile" ? read.wad.assets.filter((asset) => asset.kind === "tileset") : [];
    const ofSheets = sheets.map(({ name }) => `\`\${${JSON.stringify(name)}}:\${string}\``);
    return `  ${kind}: ${[...types, ...ofSheets].join(" | ") || "never"};`;
  });
  const data = read.wad.assets
    .filter(({ kind }) => kind === "data")
    .map((asset): [string, string | undefined] => [
      asset.name,
      dataJson(files, locateAsset(asset, file, files).path),
    ]);
  return `interface TortugaAssetNames {\n${lines.join("\n")}\n}\n${dataTypings(data)}`;
}
