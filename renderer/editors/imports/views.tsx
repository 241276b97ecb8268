// The read-only views of what a foreign file holds.

import { MapIcon, Pause, Play } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import type { MapData, Rgb, SpriteData } from "../../../engine/base/game-data";
import { framesOfSprite } from "../../../engine/formats/foreign/as-asset";
import { mapPicture } from "../../../engine/formats/map/map-picture";
import { IconButton } from "../../base/ui/Button";
import { count } from "../../base/ui/count";
import { Checkbox, Select } from "../../base/ui/Field";
import { EmptyState } from "../../base/ui/Notices";
import { messageOf } from "../../base/ui/toasts";
import { GameOnMap } from "../../parts/levels/GameOnMap";
import { LevelButtons } from "../../parts/levels/LevelButtons";
import { useShownMap } from "../../parts/levels/shown-map";
import { hexOf, isLight } from "../../parts/pictures/colors";
import { usePlayback } from "../../parts/pixels/playback";
import { Section } from "../../parts/sidebar/Section";
import { PictureCanvas } from "./PictureCanvas";

const HINT = "Scroll to zoom, drag to pan.";

export function PicturesView({ path, sprite }: { path: string; sprite: SpriteData }): ReactNode {
  const [name, setName] = useState<string>();
  const [held, setHeld] = useState<number>();
  const animation = sprite.animations.find((other) => other.name === name);
  const inOrder = animation?.frames ?? framesOfSprite(sprite);
  const frames = animation?.reverse ? [...inOrder].reverse() : inOrder;
  const due = usePlayback(frames, animation?.mode ?? "loop", held === undefined);
  const index = Math.min(held ?? due, frames.length - 1);

  const choices = [
    { value: undefined, label: "All frames" },
    ...sprite.animations.map(({ name }) => ({ value: name, label: name })),
  ];
  return (
    <div className="drawing-area">
      <PictureCanvas path={path} label="Sprite canvas" picture={frames[index].picture} hint={HINT} />
      {framesOfSprite(sprite).length > 1 && (
        <div className="bar foreign-timeline">
          <IconButton
            icon={held === undefined ? Pause : Play}
            label={held === undefined ? "Pause the animation" : "Play the animation"}
            side="top"
            onClick={() => setHeld(held === undefined ? index : undefined)}
          />
          <Select<string | undefined>
            aria-label="Animation"
            value={animation?.name}
            options={choices}
            onChange={setName}
          />
          <input
            type="range"
            className="spacer"
            aria-label="Frame"
            min={0}
            max={frames.length - 1}
            value={index}
            onChange={(event) => setHeld(event.target.valueAsNumber)}
          />
          <span className="soft">
            Frame {index}, {Math.round(frames[index].duration * 1000)} ms
          </span>
        </div>
      )}
    </div>
  );
}

export function MapView({
  path,
  map,
  children,
}: {
  path: string;
  map: MapData;
  children?: ReactNode;
}): ReactNode {
  const [toggled, setToggled] = useState<ReadonlySet<number>>(new Set());
  // Object layers are numbered on from the others.
  const shown = useMemo(() => {
    const show = <Layer extends { visible: boolean }>(layer: Layer, index: number) => ({
      ...layer,
      index,
      visible: layer.visible !== toggled.has(index),
    });
    const objectLayers = (map.objectLayers ?? []).map((layer, index) =>
      show(layer, map.layers.length + index),
    );
    return { ...map, layers: map.layers.map(show), objectLayers };
  }, [map, toggled]);
  const objectsOver = (count: number) =>
    shown.objectLayers.filter(({ over, drawn }) => over === count && drawn.length > 0);
  const stack = [
    ...objectsOver(0),
    ...shown.layers.flatMap((layer) => [layer, ...objectsOver(layer.index + 1)]),
  ];

  const drawn = useMemo(() => {
    try {
      return mapPicture(shown, [], 1, true);
    } catch (error) {
      return messageOf(error);
    }
  }, [shown]);

  const toggle = (index: number): void =>
    setToggled(
      new Set(toggled.has(index) ? [...toggled].filter((other) => other !== index) : [...toggled, index]),
    );
  const shownMap = useShownMap(path, map, map);
  const types = [...new Set(map.objects.map(({ type }) => type))];

  return (
    <>
      <div className="drawing-area">
        {typeof drawn === "string" ? (
          <EmptyState
            icon={MapIcon}
            title="Too large to show whole"
            hint={`${drawn} The game can still draw it.`}
          />
        ) : (
          <PictureCanvas path={path} label="Map canvas" picture={drawn} hint={HINT}>
            <GameOnMap map={shownMap} />
          </PictureCanvas>
        )}
      </div>
      <div className="editor-sidebar">
        <LevelButtons map={shownMap} />
        {children}

        <Section title="Layers">
          {stack
            .map(({ name, visible, index }) => (
              <Checkbox
                key={index}
                label={name || "Objects"}
                checked={visible}
                onChange={() => toggle(index)}
              />
            ))
            .reverse()}
        </Section>
        <Section title="Objects">
          {types.length === 0 && <p className="soft">It has none.</p>}
          {types.map((type) => (
            <p key={type}>
              {type || "No type"}{" "}
              <span className="soft">
                {count(map.objects.filter((object) => object.type === type).length, "object")}
              </span>
            </p>
          ))}
        </Section>
      </div>
    </>
  );
}

export function ColorsView({ colors }: { colors: readonly Rgb[] }): ReactNode {
  return (
    <ul className="drawing-area foreign-colors" aria-label="Palette">
      {colors.map((color, index) => (
        <li
          key={index}
          aria-label={`Color ${index}`}
          style={{ background: hexOf(color), color: isLight(color) ? "#000" : "#fff" }}
        >
          <strong>{index}</strong>
          {hexOf(color)}
        </li>
      ))}
    </ul>
  );
}
