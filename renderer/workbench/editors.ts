import { type ComponentType, lazy } from "react";
import { type EditableKind, isEditable } from "../../engine/formats/asset-formats";
import type { OpenDocument } from "../documents/document";
import { afterFirstFrame } from "../preview/first-frame";

/** The editor for each kind of document, and the viewer of other programs' files. Each loads when it is first needed. */
export const EDITORS: Record<EditableKind | "text" | "foreign", ComponentType<{ path: string }>> = {
  foreign: lazy(() => import("../imports/ForeignViewer")),
  text: lazy(() => afterFirstFrame().then(() => import("../code/CodeEditor"))),
  sprite: lazy(() => import("../spritely/Spritely")),
  tile: lazy(() => import("../tile-editor/TileEditor")),
  map: lazy(() => import("../map-editor/MapEditor")),
  shader: lazy(() => import("../shader-playground/ShaderPlayground")),
  sound: lazy(() => import("../sound/SoundEditor")),
  palette: lazy(() => import("../palette-editor/PaletteEditor")),
};

export function editorFor({ kind, asText, disk, dirty }: OpenDocument): keyof typeof EDITORS {
  if (disk?.foreign && !dirty) return "foreign";
  if (kind === "shader") return kind;
  return asText || kind === "text" || !isEditable(kind) ? "text" : kind;
}
