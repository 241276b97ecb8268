import { useMemo } from "react";
import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import { withSettings } from "../../../engine/formats/foreign/with-settings";
import { useDocuments } from "../../model/documents/store";
import { useProject } from "../../model/project/store";

/** What another program's file holds, in its own colours if the wad lets it keep them. */
export function useShownContent(path: string): ForeignContent | undefined {
  const content = useDocuments((state) => state.documents.get(path)?.disk?.foreign?.reading?.content);
  const isOwn = useProject(
    ({ assets }) =>
      content?.holds === "pictures" && assets.some((asset) => asset.path === path && asset.settings?.colors),
  );
  return useMemo(
    () => (content && isOwn ? withSettings(content, { colors: "own" }, path) : content),
    [content, isOwn, path],
  );
}
