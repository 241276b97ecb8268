import "../tile/tile-editor.css";
import "./tileset-editor.css";
import { Pencil, Tags } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { settingsOfId } from "../../../engine/console/assets/sheet-tiles";
import { TILESET_KIND } from "../../../engine/formats/tileset/tileset-kind";
import { Button } from "../../base/ui/Button";
import { useDocuments } from "../../model/documents/store";
import { useAsset } from "../../model/documents/use-asset";
import { imageOfTileset } from "../../model/game/sheet-entries";
import { useProject } from "../../model/project/store";
import { SheetChooser } from "./SheetChooser";
import { SheetDrawing } from "./SheetDrawing";
import { tilesetViews } from "./tileset-session";

export default function TilesetEditor({ path }: { path: string }): ReactNode {
  const tileset = useAsset(path, "tileset");
  const { draws, chosen } = tilesetViews.use(path);
  const name = useProject(({ assets }) => assets.find((asset) => asset.path === path)?.name);
  useProject(({ sheetImages }) => sheetImages?.get(path));
  const image = useDocuments(() => imageOfTileset(path));

  const data = useMemo(() => {
    const compiled = tileset && TILESET_KIND.compile(tileset);
    return compiled && image && !tileset.pixels ? { ...compiled, picture: image } : compiled;
  }, [tileset, image]);
  if (!tileset || !data) return null;

  const session = { path, name, tileset, data, chosen: chosen.filter((id) => settingsOfId(data, id)) };
  const { pixels } = tileset;
  const toggle = pixels && (
    <Button icon={draws ? Tags : Pencil} onClick={() => tilesetViews.set(path, { draws: !draws })}>
      {draws ? "Set up tiles" : "Draw"}
    </Button>
  );

  return pixels && draws ? (
    <SheetDrawing session={session} pixels={pixels} toggle={toggle} />
  ) : (
    <SheetChooser session={session} toggle={toggle} />
  );
}
