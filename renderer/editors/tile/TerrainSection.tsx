import type { CSSProperties, ReactNode } from "react";
import type { Terrain } from "../../../engine/base/game-data";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { Button } from "../../base/ui/Button";
import { Select } from "../../base/ui/Field";
import { GridPicture } from "../../parts/pictures/Picture";
import { Section } from "../../parts/sidebar/Section";
import {
  completedVariants,
  modelVariants,
  type Neighbours,
  neighboursOf,
  withTerrain,
} from "./terrain-edits";
import { editTile, type TileSession, tileViews } from "./tile-session";

const TERRAINS: { value: Terrain; label: string }[] = [
  { value: "none", label: "One picture" },
  { value: "edges", label: "Edges: 16 pictures" },
  { value: "blob", label: "Edges and corners: 47" },
];

const SIDES = { top: [0, -1], right: [1, 0], bottom: [0, 1], left: [-1, 0] };
const CORNERS = {
  "top left": [-1, -1],
  "top right": [1, -1],
  "bottom right": [1, 1],
  "bottom left": [-1, 1],
};

function exposure(joins: Neighbours): { sides: string[]; corners: string[] } {
  return {
    sides: Object.entries(SIDES).flatMap(([name, [x, y]]) => (joins(x, y) ? [] : [name])),
    corners: Object.entries(CORNERS).flatMap(([name, [x, y]]) =>
      joins(x, 0) && joins(0, y) && !joins(x, y) ? [name] : [],
    ),
  };
}

function describe(joins: Neighbours): string {
  const { sides, corners } = exposure(joins);
  const open = [...sides, ...corners.map((corner) => `${corner} corner`)];
  return open.length > 0 ? `Open at: ${open.join(", ")}` : "Surrounded";
}

/** Bars along the sides, and dots in the corners, where the terrain ends. */
function edgeMarks(joins: Neighbours): CSSProperties {
  const { sides, corners } = exposure(joins);
  const mark = (place: string, size: string): string =>
    `linear-gradient(var(--warning) 0 0) ${place} / ${size} no-repeat`;
  const bars = sides.map((side) => mark(side, side === "top" || side === "bottom" ? "100% 2px" : "2px 100%"));
  return {
    background: [...bars, ...corners.map((corner) => mark(corner, "4px 4px")), "var(--checker-dark)"].join(
      ", ",
    ),
  };
}

function Variants({
  session,
  variants,
  label,
}: {
  session: TileSession;
  variants: number[];
  label: string;
}): ReactNode {
  const { path, tile, frame } = session;
  return (
    <div role="toolbar" aria-label={label} className="thumbs" onKeyDown={focusByArrows}>
      {variants.map((variant) => {
        const joins = neighboursOf(tile.terrain, variant);
        return (
          <button
            key={variant}
            type="button"
            className="thumb"
            style={edgeMarks(joins)}
            title={describe(joins)}
            aria-label={`Variant ${variant}`}
            aria-pressed={variant === session.variant}
            onClick={() => tileViews.set(path, { variant })}
          >
            <GridPicture grid={tile.frames[frame].cels[variant]} fit={32} />
          </button>
        );
      })}
    </div>
  );
}

/** Turns a tile into a terrain, whose edges choose themselves on a map, and chooses the variant to draw. */
export function TerrainSection({ session }: { session: TileSession }): ReactNode {
  const { tile } = session;
  const models = modelVariants(tile.terrain);
  const others = tile.frames[0].cels
    .map((_, variant) => variant)
    .filter((variant) => !models.includes(variant));

  function complete(): void {
    const frames = tile.frames.map((frame) => ({
      ...frame,
      cels: completedVariants(tile.terrain, frame.cels),
    }));
    editTile(session, "Complete terrain", { ...tile, frames });
  }

  return (
    <Section title="Terrain">
      <Select
        aria-label="Terrain"
        value={tile.terrain}
        options={TERRAINS}
        onChange={(terrain) => editTile(session, "Set terrain", withTerrain(tile, terrain), { variant: 0 })}
      />
      {tile.terrain === "none" ? (
        <p className="soft">With more pictures, a map chooses the edges as you paint.</p>
      ) : (
        <>
          <p className="soft">Draw these first. Yellow marks where the ground ends.</p>
          <Variants session={session} variants={models} label="Variants to draw first" />
          <Button onClick={complete}>Make the rest from these</Button>
          <Variants session={session} variants={others} label="Other variants" />
        </>
      )}
    </Section>
  );
}
