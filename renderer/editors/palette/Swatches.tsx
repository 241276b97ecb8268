import type { ReactNode } from "react";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { dragToReorder } from "../../base/ui/reorder";
import { reportFailure } from "../../base/ui/toasts";
import { hexOf, isLight } from "../../parts/pictures/colors";
import { moveColor } from "./palette-commands";
import { choose, type PaletteSession } from "./palette-session";
import { type ArtFile, pixelCounts } from "./usage";

/** The palette's colours. Shift+click chooses a run of them, and dragging one moves it. */
export function Swatches({
  session,
  files,
}: {
  session: PaletteSession;
  files: readonly ArtFile[];
}): ReactNode {
  const { path, colors, current, chosen } = session;
  const move = (from: number, to: number): unknown => moveColor(session, from, to).catch(reportFailure);

  return (
    <div
      role="toolbar"
      aria-label="Palette"
      className={`palette-swatches ${colors.length > 64 ? "many" : ""}`}
      onKeyDown={focusByArrows}
    >
      {colors.map((color, index) => {
        const used = index > 0 && files.some(({ art }) => pixelCounts(art)[index] > 0);
        return (
          <button
            key={index}
            type="button"
            className="thumb"
            style={{ background: hexOf(color), color: isLight(color) ? "#000" : "#fff" }}
            title={`${index}: ${hexOf(color)}${used ? ", used in the art" : ""}`}
            aria-label={`Color ${index}`}
            aria-pressed={chosen.includes(index)}
            data-used={used}
            tabIndex={index === current ? 0 : -1}
            onClick={(event) => choose(path, index, event.shiftKey)}
            {...dragToReorder("color", index, move)}
          >
            {index}
          </button>
        );
      })}
    </div>
  );
}
