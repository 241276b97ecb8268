import { type ComponentType, lazy } from "react";
import { isEditable } from "../../../engine/formats/assets/asset-kinds";
import type { EditableKind } from "../../../engine/formats/document/kind-of-asset";
import type { OpenDocument } from "../../model/documents/document";
import { afterFirstFrame } from "../../preview/page/first-frame";

/** The editor for each kind of document, and the viewer of other programs' files. Each loads when it is first needed. */
export const EDITORS: Record<EditableKind | "text" | "foreign", ComponentType<{ path: string }>> = {
  foreign: lazy(() => import("../../editors/imports/ForeignViewer")),
  text: lazy(() => afterFirstFrame().then(() => import("../../editors/code/CodeEditor"))),
  sprite: lazy(() => import("../../editors/spritely/Spritely")),
  tile: lazy(() => import("../../editors/tile/TileEditor")),
  map: lazy(() => import("../../editors/map/MapEditor")),
  shader: lazy(() => import("../../editors/shader/ShaderPlayground")),
  sound: lazy(() => import("../../editors/sound/SoundEditor")),
  palette: lazy(() => import("../../editors/palette/PaletteEditor")),
};

export function editorFor({ kind, asText, disk, dirty }: OpenDocument): keyof typeof EDITORS {
  if (disk?.foreign && !dirty) return "foreign";
  if (kind === "shader") return kind;
  return asText || kind === "text" || !isEditable(kind) ? "text" : kind;
}
