import { showRename } from "../../parts/references/RenameDialog";
import "./tile-editor.css";
import { LayoutGrid, Scaling, Tag } from "lucide-react";
import type { ReactNode } from "react";
import { LIMITS } from "../../../engine/formats/files/limits";
import { scaledShape } from "../../../engine/formats/tile/tile-shape";
import { CommandButton } from "../../base/commands/CommandButton";
import type { Command } from "../../base/commands/registry";
import { usePreferences } from "../../base/preferences/store";
import { useAsset } from "../../model/documents/use-asset";
import { useGame } from "../../model/game/game";
import { useProject } from "../../model/project/store";
import type { Scene } from "../../parts/canvas/Canvas";
import { paintChequers, wholeBox } from "../../parts/canvas/guides";
import { DrawingEditor } from "../../parts/drawing/DrawingEditor";
import { desks } from "../../parts/drawing/paper";
import { askResize } from "../../parts/drawing/ResizeDialog";
import { mapCels, resized } from "../../parts/drawing/resizing";
import { cellAt } from "../../parts/grids/grids";
import { GridPicture } from "../../parts/pictures/Picture";
import { ColorSection } from "../../parts/pixels/ColorSection";
import { FrameStrip } from "../../parts/pixels/FrameStrip";
import { HexSection } from "../../parts/pixels/HexSection";
import { paintOnionSkin } from "../../parts/pixels/onion-skin";
import { paintPixels } from "../../parts/pixels/pixel-paper";
import { FlagsSection, withFlag } from "./FlagsSection";
import { ShapeSection } from "./ShapeSection";
import { TerrainSection } from "./TerrainSection";
import { TilePreview } from "./TilePreview";
import { TileSheet } from "./TileSheet";
import { editTile, type TileSession, tilePaper, tileReel, tileSession, tileViews } from "./tile-session";

function tileCommands(session: TileSession): Command[] {
  const { path, tile, repeats } = session;
  const listed = useProject.getState().assets.find((asset) => asset.path === path);

  async function resize(): Promise<void> {
    const size = { width: tile.size, height: tile.size };
    const resizing = await askResize({
      title: "Resize the tile",
      size,
      largest: LIMITS.spriteSide,
      unit: "pixels",
      square: true,
    });
    if (!resizing) return;

    editTile(session, "Resize", {
      ...tile,
      size: resizing.width,
      ...(tile.shape && { shape: scaledShape(tile.shape, tile.size, resizing.width) }),
      frames: mapCels(tile.frames, (cel) => resized(cel, resizing)),
    });
    desks.set(path, { selection: undefined });
  }

  return [
    {
      id: "tile.repeat",
      title: "Repeat the tile on the canvas",
      icon: LayoutGrid,
      keys: ["T"],
      checked: () => repeats,
      run() {
        tileViews.set(path, { repeats: !repeats });
        desks.set(path, { previous: undefined });
      },
    },
    { id: "tile.resize", title: "Resize the tile…", icon: Scaling, keys: ["C"], run: resize },
    {
      id: "tile.symbol",
      title: "Change its symbol…",
      icon: Tag,
      enabled: () => !!listed,
      run: () => listed && showRename(listed),
    },
  ];
}

function paintTile(scene: Scene, { tile, frame, variant, repeats }: TileSession): void {
  const { size, frames } = tile;
  const offsets = repeats ? [-size, 0, size] : [0];
  const places = offsets.flatMap((y) => offsets.map((x) => ({ ...wholeBox(scene), x, y })));

  for (const place of places) paintChequers(scene, place);
  paintOnionSkin(scene, frames.length, frame, true, (index) => frames[index].cels[variant]);
  for (const place of places) paintPixels(scene, { grid: frames[frame].cels[variant] }, place);
}

export default function TileEditor({ path }: { path: string }): ReactNode {
  const tile = useAsset(path, "tile");
  const view = tileViews.use(path);
  useGame((game) => game.colors);
  usePreferences((preferences) => preferences.onionSkin);
  if (!tile) return null;

  const session = tileSession(path, tile, view);
  const paper = tilePaper(session);
  const picture = paper.read(tile);
  const commands = tileCommands(session);
  const size = { width: tile.size, height: tile.size };

  return (
    <DrawingEditor
      paper={paper}
      label="Tile canvas"
      subject={{ ...size, cellPixels: 1, margin: session.repeats ? size : undefined }}
      menu={{ label: "Tile", commands }}
      majorGrid={8}
      paint={(scene) => paintTile(scene, session)}
      paintStamp={paintPixels}
      describe={({ x, y }) => `colour ${cellAt(picture, x, y)}`}
      toggles={<CommandButton command={commands[0]} />}
      sidebar={
        <>
          <ColorSection />
          <TilePreview tile={tile} />
          <FlagsSection
            flags={tile.flags}
            setFlag={(flag, on) =>
              editTile(session, "Set flag", { ...tile, flags: withFlag(tile.flags, flag, on) })
            }
          />
          <TerrainSection session={session} />
          <ShapeSection
            size={tile.size}
            shape={tile.shape}
            picture={<GridPicture grid={picture} />}
            onChange={(shape) => {
              const { shape: _, ...shapeless } = tile;
              editTile(session, "Change shape", { ...shapeless, ...(shape && { shape }) });
            }}
          />
          <HexSection paper={paper} grid={picture} />
        </>
      }
      footer={
        <div className="tile-footer">
          <FrameStrip reel={tileReel(session)} pictureOf={(frame) => frame.cels[session.variant]} />
          <TileSheet path={path} />
        </div>
      }
    />
  );
}
