import type { DocumentOf, EditableKind } from "../../../engine/formats/document/kind-of-asset";
import { useDocument } from "./store";

/** The asset as it stands, for its editor. Undefined only for the moment in which the file goes or changes kind. */
export function useAsset<Kind extends EditableKind>(path: string, kind: Kind): DocumentOf<Kind> | undefined {
  const asset = useDocument(path)?.asset;
  return asset?.kind === kind ? (asset as DocumentOf<Kind>) : undefined;
}
