import { type ReactNode, useState } from "react";
import type { Rgb } from "../../../engine/base/game-data";
import { colorsOfPalette, NAMED_PALETTES } from "../../../engine/color/named-palettes";
import { DEFAULT_COLORS } from "../../../engine/graphics/default-colors";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { hexOf } from "../../parts/pictures/colors";

const PRESETS = [
  { name: "Tortuga", author: "Dustin Firebaugh", colors: DEFAULT_COLORS },
  ...NAMED_PALETTES.map((palette) => ({ ...palette, colors: colorsOfPalette(palette) })),
];

function stripes(colors: readonly Rgb[]): string {
  const stops = colors.map((color, index) => `${hexOf(color)} 0 ${((index + 1) * 100) / colors.length}%`);
  return `linear-gradient(to right, ${stops.join(", ")})`;
}

function PresetDialog({ close }: { close(colors?: readonly Rgb[]): void }): ReactNode {
  const [chosen, setChosen] = useState(PRESETS[0]);
  return (
    <Dialog
      title="Palette presets"
      size="medium"
      onClose={() => close()}
      submit={{ label: `Use ${chosen.name}`, run: () => close(chosen.colors) }}
    >
      <div className="presets">
        {PRESETS.map((preset) => (
          <button
            key={preset.name}
            type="button"
            className="list-row"
            aria-current={preset === chosen}
            onClick={() => setChosen(preset)}
            onDoubleClick={() => close(preset.colors)}
          >
            <span>
              {preset.name}
              <span className="soft">
                {preset.colors.length} colours{preset.author && `, by ${preset.author}`}
              </span>
            </span>
            <span className="preset-colors" style={{ background: stripes(preset.colors) }} />
          </button>
        ))}
      </div>
    </Dialog>
  );
}

export function askPreset(): Promise<readonly Rgb[] | undefined> {
  return showDialog<readonly Rgb[]>((close) => <PresetDialog close={close} />);
}
