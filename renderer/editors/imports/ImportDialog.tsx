import { type ReactNode, useDeferredValue, useMemo, useState } from "react";
import { LIMITS } from "../../../engine/formats/files/limits";
import { framesOfSprite, type Pictures } from "../../../engine/formats/foreign/as-asset";
import type { ForeignContent } from "../../../engine/formats/foreign/foreign-format";
import type { PaletteChoice } from "../../../engine/formats/importing/coloring";
import {
  type ImportMode,
  type ImportOptions,
  type ImportPlan,
  planImport,
} from "../../../engine/formats/importing/import-plan";
import { planMapCopy } from "../../../engine/formats/importing/map-copy";
import type { Dithering } from "../../../engine/formats/importing/quantize";
import type { Slicing } from "../../../engine/formats/importing/slicing";
import { count } from "../../base/ui/count";
import { Dialog } from "../../base/ui/Dialog";
import { Field, NumberInput, Select } from "../../base/ui/Field";
import { messageOf } from "../../base/ui/toasts";
import { useGame } from "../../model/game/game";
import { nameOf } from "../../model/project/paths";
import { kindOf, useProject } from "../../model/project/store";
import { wordsOf } from "../../parts/pictures/colors";
import { gridImage } from "../../parts/pictures/grid-image";
import { Picture } from "../../parts/pictures/Picture";
import { carryOut } from "./carry-out";
import { describePlan, planPreview } from "./plan-preview";

type Content = Extract<ForeignContent, { holds: "pictures" | "map" }>;

const MODES: { value: ImportMode; label: string }[] = [
  { value: "sprite", label: "A sprite, as it is" },
  { value: "frames", label: "A sprite, cut into frames" },
  { value: "tile", label: "One tile" },
  { value: "tiles", label: "Tiles" },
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
  const symbols = useProject
    .getState()
    .wad.assets.filter(({ kind }) => kind === "tile")
    .map(({ name }) => name);
  const isLarge =
    content.holds === "pictures" && Math.max(content.sprite.width, content.sprite.height) > LIMITS.spriteSide;

  return {
    mode: kindOf(path) === "tile" ? "tile" : isLarge ? "map" : "sprite",
    slicing: { width: settings.tileSize, height: settings.tileSize, margin: 0, spacing: 0 },
    palette: keepsIndices(content) && kindOf(path) !== "image" ? "indices" : "add",
    dithering: "none",
    colors,
    taken: new Set(symbols),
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

function Outcome({ plan, options }: { plan: ImportPlan; options: ImportOptions }): ReactNode {
  const image = useMemo(() => gridImage([planPreview(plan)], wordsOf(plan.colors)), [plan]);
  const [tile] = plan.tiles.values();
  const { settings, assets } = useGame.getState();
  const hasOtherSize = tile && tile.size !== settings.tileSize && assets.some(({ kind }) => kind === "tile");
  const added = plan.colors.length - options.colors.length;

  return (
    <div className="import-outcome">
      <div className="picture-well">
        <Picture image={image} fit={440} className="checkered" />
      </div>
      <p>
        {describePlan(plan)}
        {options.palette === "add" && added > 0 && ` The palette gains ${count(added, "colour")}.`}
        {options.palette === "own" && " The game's other art will show in the new colours."}
        {hasOtherSize &&
          ` The game's tiles are ${settings.tileSize} pixels a side, and these are ${tile.size}.`}
      </p>
      <p className="soft">
        {plan.losses.length > 0 ? `The copy loses ${plan.losses.join("; ")}.` : "Nothing is lost."} The
        original file is left as it is.
      </p>
    </div>
  );
}

export function ImportDialog({
  path,
  content,
  close,
}: {
  path: string;
  content: Content;
  close(): void;
}): ReactNode {
  const [options, setOptions] = useState(() => firstOptions(path, content));
  const set = (change: Partial<ImportOptions>): void => setOptions({ ...options, ...change });
  const { mode, slicing, palette, dithering } = options;

  const planned = useDeferredValue(options);
  const plan = useMemo(() => {
    const { width } = planned.slicing;
    const squared =
      planned.mode === "frames" ? planned : { ...planned, slicing: { ...planned.slicing, height: width } };
    try {
      return content.holds === "map" ? planMapCopy(content.map, planned) : planImport(content, squared);
    } catch (error) {
      return messageOf(error);
    }
  }, [content, planned]);
  const ready = typeof plan !== "string" && planned === options ? plan : undefined;

  return (
    <Dialog
      title={`An editable copy of ${nameOf(path)}`}
      size="large"
      onClose={close}
      submit={{
        label: "Make the copy",
        disabled: !ready,
        run: () => ready && carryOut(path, ready).then(close),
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
          <Field label="Colours">
            <Select
              value={palette}
              options={keepsIndices(content) ? PALETTES : PALETTES.slice(0, -1)}
              onChange={(value) => set({ palette: value })}
            />
          </Field>
          <Field label="Dithering">
            <Select
              value={dithering}
              options={DITHERINGS}
              disabled={palette === "indices"}
              onChange={(value) => set({ dithering: value })}
            />
          </Field>
        </div>
        {typeof plan === "string" ? (
          <p className="empty-state complaint">{plan}</p>
        ) : (
          <Outcome plan={plan} options={planned} />
        )}
      </div>
    </Dialog>
  );
}
