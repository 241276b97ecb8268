import { type ReactNode, useMemo } from "react";
import type { TileData } from "../../../engine/base/game-data";
import { tileOfId } from "../../../engine/console/assets/sheet-tiles";
import { useGame } from "../../model/game/game";
import { Picture } from "../../parts/pictures/Picture";
import { indexedGrid } from "../../parts/pictures/tile-set";
import { usePlayback } from "../../parts/pixels/playback";
import { Section } from "../../parts/sidebar/Section";
import { FlagsSection, withFlag } from "../tile/FlagsSection";
import { ShapeSection } from "../tile/ShapeSection";
import { TilePreview } from "../tile/TilePreview";
import { AnimationSection } from "./AnimationSection";
import { PropertiesSection } from "./PropertiesSection";
import { imageOf } from "./sheet-painter";
import { TerrainsSection } from "./TerrainsSection";
import { chosenSettings, editChosen, type TilesetSession } from "./tileset-session";

function PlayingTile({ tile, fit }: { tile: TileData; fit?: number }): ReactNode {
  const colors = useGame((game) => game.colors);
  const { frames } = tile;
  const [picture] = (frames[usePlayback(frames, "loop", true)] ?? frames[0]).variants;
  const image = useMemo(() => imageOf(picture, colors), [picture, colors]);
  return <Picture image={image} fit={fit} className="checkered" />;
}

function TerrainPreview({ tile }: { tile: TileData }): ReactNode {
  const frames = useMemo(
    () => tile.frames.map(({ duration, variants }) => ({ duration, cels: variants.map(indexedGrid) })),
    [tile],
  );
  return <TilePreview tile={{ ...tile, kind: "tile", frames }} />;
}

/** All that the chosen tiles, or the chosen terrain, can be given. The first of them stands for the rest. */
export function ChosenTiles({ session }: { session: TilesetSession }): ReactNode {
  const { name, data, chosen } = session;
  const first = chosen.at(0);
  const tile = useMemo(() => (first === undefined ? undefined : tileOfId(data, first)), [data, first]);
  if (!tile) return <TerrainsSection session={session} />;

  const settings = chosenSettings(session);
  const isTerrain = tile.terrain !== "none";
  return (
    <>
      <Section title={isTerrain ? "Terrain" : chosen.length > 1 ? `${chosen.length} tiles` : "Tile"}>
        <div className="tileset-row">
          <PlayingTile tile={tile} fit={32} />
          <code className="tileset-symbol">{name === undefined ? first : `${name}:${first}`}</code>
        </div>
      </Section>
      {isTerrain && <TerrainPreview tile={tile} />}
      <FlagsSection
        flags={tile.flags.filter((flag) => settings.every(({ flags }) => flags?.includes(flag)))}
        setFlag={(flag, on) =>
          editChosen(session, "Set flag", ({ flags = [] }) => ({ flags: withFlag(flags, flag, on) }))
        }
      />
      <ShapeSection
        size={data.size}
        shape={tile.shape}
        picture={<PlayingTile tile={tile} />}
        onChange={(shape) => editChosen(session, "Change shape", () => ({ shape }))}
      />
      {!isTerrain && <AnimationSection session={session} />}
      <TerrainsSection session={session} />
      <PropertiesSection session={session} />
    </>
  );
}
