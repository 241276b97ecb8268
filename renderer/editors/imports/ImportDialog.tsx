import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { LIMITS } from "../../../engine/formats/files/limits";
import { nameOf } from "../../../engine/formats/files/project-paths";
import { framesOfSprite, ownColors, type Pictures } from "../../../engine/formats/foreign/as-asset";
import type { PaletteChoice } from "../../../engine/formats/importing/coloring";
import type { ImportMode, ImportOptions } from "../../../engine/formats/importing/import-plan";
import type { Dithering } from "../../../engine/formats/importing/quantize";
import type { Slicing } from "../../../engine/formats/importing/slicing";
import { Dialog } from "../../base/ui/Dialog";
import { Field, NumberInput, Select } from "../../base/ui/Field";
import { Banner } from "../../base/ui/Notices";
import { messageOf } from "../../base/ui/toasts";
import { useGame } from "../../model/game/game";
import { kindOf, useProject } from "../../model/project/store";
import { wordsOf } from "../../parts/pictures/colors";
import { gridImage } from "../../parts/pictures/grid-image";
import { Picture } from "../../parts/pictures/Picture";
import { imageOf } from "../tileset/sheet-painter";
import { type CopiedLevel, carryOut, nameTileset, newPalettePath } from "./carry-out";
import { hasNoTileSize, mainPalette, paletteChanges, takenSymbols } from "./game-changes";
import { type Content, type Copy, planCopy, type TileSizeChoice, tileSizeOf } from "./plan-copy";
import { describePlan, planPreview } from "./plan-preview";

const MODES: { value: ImportMode; label: string }[] = [
  { value: "sprite", label: "A sprite, as it is" },
  { value: "frames", label: "A sprite, cut into frames" },
  { value: "tile", label: "One tile" },
  { value: "tiles", label: "A tileset" },
  { value: "sheet", label: "A tileset that uses this file in place" },
  { value: "map", label: "A map, and its tiles" },
];

const PALETTES: { value: PaletteChoice; label: string }[] = [
  { value: "match", label: "Match the game's palette" },
  { value: "add", label: "Add its colours to the game's palette" },
  { value: "own", label: "Make its colours the game's palette" },
  { value: "indices", label: "Keep its indices" },
];

const DITHERINGS: { value: Dithering; label: string }[] = [
  { value: "none", label: "None" },
  { value: "ordered", label: "Ordered: an even pattern" },
  { value: "diffused", label: "Diffused: for photographs" },
];

function keepsIndices(content: Content): content is Pictures {
  return content.holds === "pictures" && framesOfSprite(content.sprite)[0].picture.format === "indexed";
}

function firstOptions(path: string, content: Content): ImportOptions {
  const { colors, settings } = useGame.getState();
  // Adding colours to a palette that cannot be written to takes it out of the game, so that is never the default.
  const usualPalette = mainPalette()?.isEditable === false ? "match" : "add";
  const hasOwnColors = useProject
    .getState()
    .assets.some((asset) => asset.path === path && asset.settings?.colors);
  const isLarge =
    content.holds === "pictures" && Math.max(content.sprite.width, content.sprite.height) > LIMITS.spriteSide;

  return {
    mode: kindOf(path) === "tile" ? "tile" : isLarge ? "tiles" : "sprite",
    slicing: { width: settings.tileSize, height: settings.tileSize, margin: 0, spacing: 0 },
    palette: keepsIndices(content) && kindOf(path) !== "image" && !hasOwnColors ? "indices" : usualPalette,
    dithering: "none",
    colors,
    taken: takenSymbols(),
    nameTileset: (wanted, others) => nameTileset(path, wanted, others),
    image: nameOf(path),
  };
}

function SlicingFields({
  slicing,
  square,
  onChange,
}: {
  slicing: Slicing;
  square: boolean;
  onChange(slicing: Slicing): void;
}): ReactNode {
  const field = (label: string, key: keyof Slicing, min: number): ReactNode => (
    <Field label={label}>
      <NumberInput
        value={slicing[key]}
        min={min}
        max={LIMITS.spriteSide}
        onChange={(value) => onChange({ ...slicing, [key]: value })}
      />
    </Field>
  );
  return (
    <div className="field-row">
      {field(square ? "Tile size" : "Width", "width", 1)}
      {!square && field("Height", "height", 1)}
      {field("Margin", "margin", 0)}
      {field("Spacing", "spacing", 0)}
    </div>
  );
}

function tileSizeChoices(own: number, game: number): { value: TileSizeChoice; label: string }[] {
  return [
    { value: "scale", label: `Scale them to the game's ${game} pixels` },
    { value: "adopt", label: `Make ${own} pixels the game's tile size` },
    { value: "leave", label: `Keep them at ${own}, and the game at ${game}` },
  ];
}

function Outcome({
  path,
  content,
  copy: { plan, tileSize },
}: {
  path: string;
  content: Content;
  copy: Copy;
}): ReactNode {
  const image = useMemo(() => {
    const grid = planPreview(plan);
    if (grid) return gridImage([grid], wordsOf(plan.colors));
    return (
      content.holds === "pictures" &&
      imageOf(ownColors(content, framesOfSprite(content.sprite)[0].picture), plan.colors)
    );
  }, [plan, content]);
  const before = useGame.getState().settings.tileSize;
  const size = tileSizeOf(plan) ?? tileSize;

  const changes = paletteChanges(plan.colors, newPalettePath(path));
  if (tileSize !== before)
    changes.push(`The game's tile size goes from ${before} to ${tileSize} pixels, in every map.`);

  return (
    <div className="import-outcome">
      <div className="picture-well">{image && <Picture image={image} fit={440} className="checkered" />}</div>
      <p>
        {describePlan(plan)}
        {size !== tileSize &&
          ` The game's maps have cells of ${tileSize} pixels, so these tiles will not fit them.`}
      </p>
      <p className="soft">
        {plan.losses.length > 0 ? `The copy loses ${plan.losses.join("; ")}.` : "Nothing is lost."} The
        original file is left as it is.
      </p>
      {changes.length > 0 && (
        <Banner tone="warning" message={`This changes the whole game. ${changes.join(" ")}`} />
      )}
    </div>
  );
}

export function ImportDialog({
  path,
  content,
  level,
  close,
}: {
  path: string;
  content: Content;
  level?: CopiedLevel;
  close(): void;
}): ReactNode {
  const [options, setOptions] = useState(() => firstOptions(path, content));
  const set = (change: Partial<ImportOptions>): void => setOptions({ ...options, ...change });
  const { mode, slicing, palette, dithering } = options;

  const [chosenSizing, setSizing] = useState<TileSizeChoice>(() => (hasNoTileSize() ? "adopt" : "scale"));
  const isInPlace = mode === "sheet";
  const sizing = isInPlace && chosenSizing === "scale" ? "leave" : chosenSizing;
  const [gameTileSize] = useState(() => useGame.getState().settings.tileSize);

  const planned = useDeferredValue(options);
  const copy = useMemo(() => {
    try {
      return planCopy(content, planned, sizing);
    } catch (error) {
      return messageOf(error);
    }
  }, [content, planned, sizing]);
  const ready = typeof copy !== "string" && planned === options ? copy : undefined;
  const ownTileSize = (typeof copy !== "string" && copy.ownTileSize) || gameTileSize;

  return (
    <Dialog
      title={`An editable copy of ${level?.name ?? nameOf(path)}`}
      size="large"
      onClose={close}
      submit={{
        label: isInPlace ? "Make the tileset" : "Make the copy",
        disabled: !ready,
        run: () => ready && carryOut(path, ready.plan, ready.tileSize, level).then(close),
      }}
    >
      <div className="import">
        <div className="import-options">
          {content.holds === "pictures" && (
            <Field label="Make">
              <Select value={mode} options={MODES} onChange={(value) => set({ mode: value })} />
            </Field>
          )}
          {content.holds === "pictures" && mode !== "sprite" && mode !== "tile" && (
            <SlicingFields
              slicing={slicing}
              square={mode !== "frames"}
              onChange={(value) => set({ slicing: value })}
            />
          )}
          {ownTileSize !== gameTileSize && (
            <Field label="Tiles of another size">
              <Select
                value={sizing}
                options={tileSizeChoices(ownTileSize, gameTileSize).slice(isInPlace ? 1 : 0)}
                onChange={setSizing}
              />
            </Field>
          )}
          <Field label="Colours">
            <Select
              value={palette}
              disabled={isInPlace}
              options={keepsIndices(content) ? PALETTES : PALETTES.slice(0, -1)}
              onChange={(value) => set({ palette: value })}
            />
          </Field>
          <Field label="Dithering">
            <Select
              value={dithering}
              options={DITHERINGS}
              disabled={isInPlace || palette === "indices"}
              onChange={(value) => set({ dithering: value })}
            />
          </Field>
        </div>
        {typeof copy === "string" ? (
          <p className="empty-state complaint">{copy}</p>
        ) : (
          <Outcome path={path} content={content} copy={copy} />
        )}
      </div>
    </Dialog>
  );
}
