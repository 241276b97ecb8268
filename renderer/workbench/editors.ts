import { type ComponentType, lazy } from "react";
import type { DocumentKind } from "../documents/document";

/** The editor for each kind of document. Each loads when it is first needed. */
export const EDITORS: Record<DocumentKind, ComponentType<{ path: string }>> = {
  text: lazy(() => import("../code/CodeEditor")),
  sprite: lazy(() => import("../spritely/Spritely")),
  tile: lazy(() => import("../tile-editor/TileEditor")),
  map: lazy(() => import("../map-editor/MapEditor")),
  palette: lazy(() => import("../palette-editor/PaletteEditor")),
};
