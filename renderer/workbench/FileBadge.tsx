import type { ReactNode } from "react";
import { useDocuments } from "../documents/store";
import { AssetPicture } from "../pictures/AssetPicture";
import { isSource } from "../project/paths";
import { fileIcon } from "./file-icon";

/** An asset's thumbnail, or an icon for the kind of file. */
export function FileBadge({ path }: { path: string }): ReactNode {
  const asset = useDocuments((state) => state.documents.get(path)?.settled);
  const Icon = fileIcon(path);
  return (
    <span className={`file-badge ${isSource(path) ? "code" : ""}`}>
      {asset ? <AssetPicture asset={asset} fit={18} /> : <Icon />}
    </span>
  );
}
