import type { AssetKind } from "../../../engine/base/game-data";
import { nameOf, stemOf } from "../../../engine/formats/files/project-paths";
import { askText } from "../../base/ui/questions";
import { addToWad } from "../../model/changes/operations";
import { complainOfAssetName, freeSymbol } from "../../model/project/names";

export async function listInWad(kind: AssetKind, path: string): Promise<void> {
  const name = await askText({
    title: `Add ${nameOf(path)} to the game`,
    label: kind === "tile" ? "Symbol in maps" : "Name in code",
    initial: kind === "tile" ? freeSymbol() : stemOf(path),
    confirm: "Add",
    complain: (text) => complainOfAssetName(kind, text),
  });
  if (name) await addToWad({ kind, name, path });
}
