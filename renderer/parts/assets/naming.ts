import type { AssetKind } from "../../../engine/base/game-data";
import { renameWadAsset } from "../../../engine/formats/wad/wad-edit";
import { askText } from "../../base/ui/questions";
import { addToWad, changeWad } from "../../model/changes/operations";
import { complainOfAssetName, freeSymbol } from "../../model/project/names";
import { nameOf, stemOf } from "../../model/project/paths";
import type { ProjectAsset } from "../../model/project/store";

function askAssetName(
  kind: AssetKind,
  title: string,
  initial: string,
  replacing?: string,
): Promise<string | undefined> {
  return askText({
    title,
    label: kind === "tile" ? "Symbol in maps" : "Name in code",
    initial,
    confirm: replacing === undefined ? "Add" : "Rename",
    complain: (name) => complainOfAssetName(kind, name, replacing),
  });
}

/** Changes the name that the cart knows the asset by. */
export async function renameAsset({ kind, name, path }: ProjectAsset): Promise<void> {
  const newName = await askAssetName(kind, `Rename the ${kind} in ${nameOf(path)}`, name, name);
  if (newName && newName !== name) await changeWad((text) => renameWadAsset(text, kind, name, newName));
}

export async function listInWad(kind: AssetKind, path: string): Promise<void> {
  const name = await askAssetName(
    kind,
    `Add ${nameOf(path)} to the game`,
    kind === "tile" ? freeSymbol() : stemOf(path),
  );
  if (name) await addToWad({ kind, name, path });
}
