import { stemOf } from "../../../engine/formats/files/project-paths";
import { withSettings } from "../../../engine/formats/foreign/with-settings";
import { showDialog } from "../../base/ui/dialogs";
import { askChoice } from "../../base/ui/questions";
import { createAssets } from "../../model/changes/operations";
import { getDocument } from "../../model/documents/store";
import { entryOfForeign } from "../../model/game/game";
import { complainOfAssetName, freeName } from "../../model/project/names";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { unusedPath } from "./carry-out";
import { ImportDialog } from "./ImportDialog";
import { listingOfLevel } from "./listed-levels";

/** Makes assets of our own from a foreign file, which take its place in the game. The file itself stays. */
export async function makeEditableCopy(path: string, level?: string): Promise<void> {
  const document = getDocument(path);
  const reading = document?.disk?.foreign?.reading;
  if (!reading) return;

  const content = withSettings(reading.content, { level }, path);
  const listing = listingOfLevel(path, reading.content, level);
  if ((content.holds === "pictures" || content.holds === "map") && document.kind !== "palette") {
    await showDialog((close) => (
      <ImportDialog
        path={path}
        content={content}
        level={level ? { name: level, listedAs: listing?.name } : undefined}
        close={() => close()}
      />
    ));
    return;
  }

  const { entry } = entryOfForeign("palette", "", reading, path);
  const name = useProject
    .getState()
    .assets.find((asset) => asset.path === path && asset.kind === "palette")?.name;
  const copy = unusedPath(path, "palette");
  const answer = await askChoice({
    title: "Make an editable copy?",
    message: `${copy} gets every colour${name ? ", and the game uses it from then on" : ""}. Only names and comments are lost.`,
    confirm: "Make the copy",
  });
  if (!answer || entry?.kind !== "palette") return;

  // A copy that the dialog did not promise to the game must neither become its palette nor displace another.
  const isFree = (wanted: string): boolean => wanted !== "main" && !complainOfAssetName("palette", wanted);
  await createAssets([
    {
      name: name ?? freeName(stemOf(copy), isFree),
      path: copy,
      document: { kind: "palette", colors: entry.data.colors },
    },
  ]);
  openFile(copy);
}
