import type { TileDocument } from "../../../engine/formats/document/documents";
import { viewState } from "../../parts/canvas/view-state";
import { editWithCursor } from "../../parts/drawing/cursor-edit";
import type { Paper } from "../../parts/drawing/paper";
import type { Reel } from "../../parts/pixels/frame-commands";
import { pixelPaper } from "../../parts/pixels/pixel-paper";

interface TileView {
  frame: number;
  variant: number;
  /** Whether the canvas shows the tile three by three, and strokes wrap round. */
  repeats: boolean;
}

export const tileViews = viewState<TileView>({ frame: 0, variant: 0, repeats: false });

/** A tile as its editor has it open. */
export interface TileSession extends TileView {
  path: string;
  tile: TileDocument;
}

/** The view is brought within the tile, as after an undo has taken a frame away. */
export function tileSession(path: string, tile: TileDocument, view: TileView): TileSession {
  const frame = Math.min(view.frame, tile.frames.length - 1);
  return {
    path,
    tile,
    frame,
    variant: Math.min(view.variant, tile.frames[frame].cels.length - 1),
    repeats: view.repeats,
  };
}

export function editTile(
  { path, frame, variant }: TileSession,
  label: string,
  tile: TileDocument,
  move?: Partial<TileView>,
): void {
  editWithCursor(tileViews, path, label, tile, { frame, variant, ...move });
}

export function tilePaper({ path, frame, variant, repeats }: TileSession): Paper<TileDocument> {
  return pixelPaper<TileDocument>({
    path,
    key: `${frame}/${variant}`,
    wraps: repeats,
    read: ({ frames }) => frames[frame].cels[variant],
    write: (tile, cel) => {
      const changed = { ...tile.frames[frame], cels: tile.frames[frame].cels.with(variant, cel) };
      return { ...tile, frames: tile.frames.with(frame, changed) };
    },
    reveal: () => tileViews.set(path, { frame, variant }),
  });
}

export function tileReel(session: TileSession): Reel {
  const { path, tile } = session;
  return {
    frames: tile.frames,
    current: session.frame,
    select: (frame) => tileViews.set(path, { frame }),
    change: (label, frames, frame) => editTile(session, label, { ...tile, frames }, { frame }),
  };
}
