import type { ComponentType } from "react";
import { isEditable } from "../../../engine/formats/assets/asset-kinds";
import type { EditableKind } from "../../../engine/formats/document/kind-of-asset";
import { onDemand } from "../../base/ui/on-demand";
import type { OpenDocument } from "../../model/documents/document";
import { afterFirstFrame } from "../../preview/page/first-frame";

const LOADING = <p className="empty-state editor-loading">Loading the editor…</p>;

/** The editor for each kind of document, and the viewer of other programs' files. Each loads when it is first needed. */
export const EDITORS: Record<
  Exclude<EditableKind, "data"> | "text" | "foreign",
  ComponentType<{ path: string }>
> = {
  foreign: onDemand(() => import("../../editors/imports/ForeignViewer"), LOADING),
  text: onDemand(() => afterFirstFrame().then(() => import("../../editors/code/CodeEditor")), LOADING),
  sprite: onDemand(() => import("../../editors/spritely/Spritely"), LOADING),
  tile: onDemand(() => import("../../editors/tile/TileEditor"), LOADING),
  tileset: onDemand(() => import("../../editors/tileset/TilesetEditor"), LOADING),
  map: onDemand(() => import("../../editors/map/MapEditor"), LOADING),
  shader: onDemand(() => import("../../editors/shader/ShaderPlayground"), LOADING),
  sound: onDemand(() => import("../../editors/sound/SoundEditor"), LOADING),
  particles: onDemand(() => import("../../editors/particles/ParticlesEditor"), LOADING),
  palette: onDemand(() => import("../../editors/palette/PaletteEditor"), LOADING),
};

export function editorFor({ kind, asText, disk, dirty }: OpenDocument): keyof typeof EDITORS {
  if (disk?.foreign && !dirty) return "foreign";
  if (kind === "shader") return kind;
  return asText || kind === "text" || kind === "data" || !isEditable(kind) ? "text" : kind;
}
