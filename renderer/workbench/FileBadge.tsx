import { type ReactNode, useMemo } from "react";
import { useDocuments } from "../documents/store";
import { AssetPicture } from "../pictures/AssetPicture";
import { isPictured } from "../pictures/asset-image";
import { foreignThumbnail } from "../pictures/foreign-thumbnail";
import { Picture } from "../pictures/Picture";
import { useGame } from "../project/game";
import { isSource } from "../project/paths";
import { fileIcon } from "./file-icon";

/** An asset's thumbnail, or an icon for the kind of file. */
export function FileBadge({ path }: { path: string }): ReactNode {
  const asset = useDocuments((state) => state.documents.get(path)?.settled);
  const content = useDocuments((state) => state.documents.get(path)?.disk?.foreign?.reading?.content);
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
