import { type ReactNode, useMemo } from "react";
import { isSource } from "../../../engine/formats/files/project-paths";
import { useDocuments } from "../../model/documents/store";
import { useGame } from "../../model/game/game";
import { AssetPicture } from "../pictures/AssetPicture";
import { isPictured } from "../pictures/asset-image";
import { foreignThumbnail } from "../pictures/foreign-thumbnail";
import { Picture } from "../pictures/Picture";
import { useShownContent } from "../pictures/shown-content";
import { fileIcon } from "./file-icon";

/** An asset's thumbnail, or an icon for the kind of file. */
export function FileBadge({ path }: { path: string }): ReactNode {
  const asset = useDocuments((state) => state.documents.get(path)?.settled);
  const content = useShownContent(path);
  const colors = useGame((game) => content && game.colors);
  const image = useMemo(() => content && colors && foreignThumbnail(content, colors), [content, colors]);
  const Icon = fileIcon(path);
  return (
    <span className={`file-badge ${isSource(path) ? "code" : ""}`}>
      {isPictured(asset) ? (
        <AssetPicture asset={asset} fit={18} />
      ) : image ? (
        <Picture image={image} fit={18} />
      ) : (
        <Icon />
      )}
    </span>
  );
}
