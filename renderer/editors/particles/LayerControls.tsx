import type { ReactNode } from "react";
import type { ParticleLayer, ParticleShape } from "../../../engine/base/particle-data";
import {
  LAYER_CHOICES,
  LAYER_RANGES,
  type LayerChoice,
  type LayerNumber,
} from "../../../engine/formats/particles/documents";
import { Select } from "../../base/ui/Field";
import { useGame } from "../../model/game/game";
import { Section } from "../../parts/sidebar/Section";
import { commit, editOf, Slider, type SliderEdit } from "../../parts/sliders/Slider";
import { ColorRamp } from "./ColorRamp";
import { SLIDERS, SPRITE_SIZE } from "./slider-scales";

/** In the order of `LAYER_CHOICES`. */
const CHOICES: Record<LayerChoice, [label: string, ...options: string[]]> = {
  shape: ["Shape", "Dot", "Square", "Disc", "Ring", "Streak", "Sprite"],
  coloring: ["Order", "In turn, over its life", "One each, by chance"],
  growth: ["Changes", "Steadily", "Early", "Late", "There and back"],
  aim: ["Heads", "In a direction", "Away from the middle", "To the middle"],
  area: ["Starts", "In a box", "In a disc", "On a ring"],
};

interface ChoiceProps {
  label: string;
  value: string;
  options: readonly { value: string; label: string }[];
  onChange(value: string): void;
}

function Choice({ label, ...select }: ChoiceProps): ReactNode {
  return (
    <div className="particle-choice">
      <span className="field-label">{label}</span>
      <Select aria-label={label} {...select} />
    </div>
  );
}

/** The names to choose from. One that is gone stays in the list, so that the box shows what the file says. */
function namesWith(chosen: string, names: readonly string[], none: string): ChoiceProps["options"] {
  const missing =
    chosen === "" || names.includes(chosen) ? [] : [{ value: chosen, label: `${chosen} (missing)` }];
  return [{ value: "", label: none }, ...missing, ...names.map((name) => ({ value: name, label: name }))];
}

/** A size in pixels makes no sense as a multiple of a sprite, nor one pixel as a ring. */
function withShape(layer: ParticleLayer, shape: ParticleShape, firstSprite: string): ParticleLayer {
  if (shape === "sprite")
    return { ...layer, shape, sprite: layer.sprite || firstSprite, size: 1, endSize: 1 };

  const isTooSmall = (shape === "disc" || shape === "ring") && Math.max(layer.size, layer.endSize) < 4;
  return { ...layer, shape, sprite: "", animation: "", ...(isTooSmall && { size: 6 }) };
}

export function LayerControls({
  layer,
  edit,
}: {
  layer: ParticleLayer;
  edit: SliderEdit<ParticleLayer>;
}): ReactNode {
  const sprites = useGame((game) => game.assets).filter((asset) => asset.kind === "sprite");
  const spriteNames = sprites.map(({ name }) => name);
  const animations = sprites.find(({ name }) => name === layer.sprite)?.data.animations ?? [];
  const isSprite = layer.shape === "sprite";

  function slider(key: LayerNumber): ReactNode {
    const [label, scale] = SLIDERS[key];
    const show = (value: number): void =>
      edit.show({ ...layer, [key]: key === "count" ? Math.round(value) : value });
    return (
      <Slider
        label={label}
        value={layer[key]}
        scale={isSprite && (key === "size" || key === "endSize") ? SPRITE_SIZE : scale}
        bounds={LAYER_RANGES[key]}
        edit={{ ...edit, show }}
      />
    );
  }

  function choice(key: LayerChoice): ReactNode {
    const [label, ...texts] = CHOICES[key];
    const changed = (value: string): ParticleLayer =>
      key === "shape"
        ? withShape(layer, value as ParticleShape, spriteNames[0] ?? "")
        : { ...layer, [key]: value };
    return (
      <Choice
        label={label}
        value={layer[key]}
        options={LAYER_CHOICES[key].map((value, index) => ({ value, label: texts[index] }))}
        onChange={(value) => commit(edit, `Change ${key}`, changed(value))}
      />
    );
  }

  return (
    <>
      <Section title="Look">
        {choice("shape")}
        {isSprite && (
          <>
            <Choice
              label="Sprite"
              value={layer.sprite}
              options={namesWith(layer.sprite, spriteNames, "None")}
              onChange={(sprite) => commit(edit, "Change sprite", { ...layer, sprite, animation: "" })}
            />
            <Choice
              label="Animation"
              value={layer.animation}
              options={namesWith(
                layer.animation,
                animations.map(({ name }) => name),
                "Its first",
              )}
              onChange={(animation) => commit(edit, "Change animation", { ...layer, animation })}
            />
            {choice("coloring")}
            {slider("spin")}
          </>
        )}
        {layer.shape === "streak" && slider("trail")}
        {layer.shape !== "dot" && (
          <>
            {slider("size")}
            {slider("endSize")}
            {slider("sizeVariation")}
            {choice("growth")}
          </>
        )}
        {slider("fade")}
      </Section>
      {!isSprite && (
        <ColorRamp ramp={layer.colors} edit={editOf(edit, layer, "colors")}>
          {choice("coloring")}
        </ColorRamp>
      )}
      <Section title="Number and life">
        {slider("count")}
        {slider("rate")}
        {slider("life")}
        {slider("lifeVariation")}
        {slider("delay")}
      </Section>
      <Section title="Launch">
        {slider("speed")}
        {slider("speedVariation")}
        {choice("aim")}
        {layer.aim === "direction" && slider("direction")}
        {slider("spread")}
      </Section>
      <Section title="Forces">
        {slider("gravity")}
        {slider("wind")}
        {slider("drag")}
        {slider("sway")}
      </Section>
      <Section title="Area">
        {choice("area")}
        {slider("width")}
        {slider("height")}
      </Section>
    </>
  );
}
