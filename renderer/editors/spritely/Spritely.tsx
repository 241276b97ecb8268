import "./spritely.css";
import type { ReactNode } from "react";
import { usePreferences } from "../../base/preferences/store";
import { useAsset } from "../../model/documents/use-asset";
import { useGame } from "../../model/game/game";
import type { Scene } from "../../parts/canvas/Canvas";
import { paintChequers, wholeBox } from "../../parts/canvas/guides";
import { DrawingEditor } from "../../parts/drawing/DrawingEditor";
import { LayerList } from "../../parts/drawing/LayerList";
import { cellAt } from "../../parts/grids/grids";
import { flatFrame } from "../../parts/pictures/flatten";
import { ColorSection } from "../../parts/pixels/ColorSection";
import { HexSection } from "../../parts/pixels/HexSection";
import { paintOnionSkin } from "../../parts/pixels/onion-skin";
import { paintPixels } from "../../parts/pixels/pixel-paper";
import { SpritePreview } from "./SpritePreview";
import { spriteCommands } from "./sprite-commands";
import { frameAt, within, withLayers } from "./sprite-edits";
import { cursors, editSprite, spritePaper } from "./sprite-session";
import { Timeline } from "./Timeline";

/** The sprite editor. */
export default function Spritely({ path }: { path: string }): ReactNode {
  const sprite = useAsset(path, "sprite");
  const wanted = cursors.use(path);
  useGame((game) => game.colors);
  usePreferences((preferences) => preferences.onionSkin);
  if (!sprite) return null;

  const cursor = within(sprite, wanted);
  const session = { path, sprite, cursor };
  const paper = spritePaper(session);
  const { frames, mode } = sprite.animations[cursor.animation];
  const picture = flatFrame(sprite, frameAt(sprite, cursor));

  const paint = (scene: Scene): void => {
    paintChequers(scene);
    paintOnionSkin(scene, frames.length, cursor.frame, mode === "loop", (index) =>
      flatFrame(sprite, frames[index]),
    );
    paintPixels(scene, { grid: picture }, wholeBox(scene));
  };

  return (
    <DrawingEditor
      paper={paper}
      label="Sprite canvas"
      subject={{ width: sprite.width, height: sprite.height, cellPixels: 1 }}
      menu={{ label: "Sprite", commands: spriteCommands(session) }}
      majorGrid={8}
      paint={paint}
      paintStamp={paintPixels}
      describe={({ x, y }) => `colour ${cellAt(picture, x, y)}`}
      sidebar={
        <>
          <ColorSection />
          <SpritePreview session={session} />
          <LayerList
            layers={sprite.layers}
            current={cursor.layer}
            onSelect={(layer) => cursors.set(path, { layer })}
            onChange={(label, plans, layer) =>
              editSprite(session, label, withLayers(sprite, plans), { layer })
            }
          />
          <HexSection paper={paper} grid={paper.read(sprite)} />
        </>
      }
      footer={<Timeline session={session} />}
    />
  );
}
