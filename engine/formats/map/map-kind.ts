import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { MAP_FORMAT } from "./map";

export const MAP_KIND: EditableKindOfAsset<"map"> = {
  section: "backgrounds",
  format: MAP_FORMAT,
  compile: ({ kind: _, ...map }) => map,
  fromForeign: ({ content }) => (content.holds === "map" ? content.map : undefined),
};
