import { type ReactNode, useMemo } from "react";
import type { TileDocument } from "../../../engine/formats/document/documents";
import { gridOf } from "../../parts/grids/grids";
import { GridPicture } from "../../parts/pictures/Picture";
import { usePlayback } from "../../parts/pixels/playback";
import { Section } from "../../parts/sidebar/Section";
import { patchOf } from "./terrain-edits";

const REPEATED = gridOf({ width: 3, height: 3 }, () => 1);

const GROUND = ["..........", ".#..####..", "....#####.", ".#.###..#.", ".#.######.", ".........."];
const SAMPLE = gridOf({ width: GROUND[0].length, height: GROUND.length }, (x, y) =>
  Number(GROUND[y][x] === "#"),
);

/** The tile three by three, to show its seams; a terrain as a patch of ground. An animated one plays. */
export function TilePreview({ tile }: { tile: TileDocument }): ReactNode {
  const { terrain, frames } = tile;
  const { cels } = frames[usePlayback(frames, "loop", true)];
  const grid = useMemo(() => patchOf(terrain, cels, terrain === "none" ? REPEATED : SAMPLE), [terrain, cels]);

  return (
    <Section title="Preview">
      <div className="picture-well checkered">
        <GridPicture grid={grid} fit={terrain === "none" ? 96 : 166} />
      </div>
    </Section>
  );
}
