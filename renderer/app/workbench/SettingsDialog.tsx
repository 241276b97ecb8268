import { type ReactNode, useState } from "react";
import type { GameSettings } from "../../../engine/base/game-data";
import { LIMITS } from "../../../engine/formats/files/limits";
import { setWadSetting } from "../../../engine/formats/wad/wad-edit";
import { Dialog } from "../../base/ui/Dialog";
import { showDialog } from "../../base/ui/dialogs";
import { Field, NumberInput, Select } from "../../base/ui/Field";
import { changeWad } from "../../model/changes/operations";
import { useGame } from "../../model/game/game";

const COLOR_MODES = [
  { value: "indexed", label: "The palette's colours" },
  { value: "rgba", label: "Full colour with alpha" },
] as const;

const CLOCKS = [
  { value: "real", label: "The real date and time" },
  { value: "fixed", label: "1 January 2000, in every run" },
] as const;

function SettingsDialog({ close }: { close(): void }): ReactNode {
  const [before] = useState(() => useGame.getState().settings);
  const [settings, setSettings] = useState(before);
  const set = (change: Partial<GameSettings>): void => setSettings({ ...settings, ...change });

  async function save(): Promise<void> {
    const changed = (Object.keys(settings) as (keyof GameSettings)[]).filter(
      (key) => settings[key] !== before[key],
    );
    await changeWad((text) =>
      changed.reduce((edited, key) => setWadSetting(edited, key, settings[key]), text),
    );
    close();
  }

  return (
    <Dialog title="Game settings" onClose={close} submit={{ label: "Save", run: save }}>
      <Field label="Title">
        <input
          className="input"
          required
          value={settings.title}
          onChange={(event) => set({ title: event.target.value })}
        />
      </Field>
      <div className="field-row">
        <Field label="Screen width">
          <NumberInput
            value={settings.width}
            min={1}
            max={LIMITS.screenSide}
            onChange={(width) => set({ width })}
          />
        </Field>
        <Field label="Screen height">
          <NumberInput
            value={settings.height}
            min={1}
            max={LIMITS.screenSide}
            onChange={(height) => set({ height })}
          />
        </Field>
        <Field label="Window scale">
          <NumberInput
            value={settings.scale}
            min={1}
            max={LIMITS.scale}
            onChange={(scale) => set({ scale })}
          />
        </Field>
        <Field label="Tile size">
          <NumberInput
            value={settings.tileSize}
            min={1}
            max={LIMITS.spriteSide}
            onChange={(tileSize) => set({ tileSize })}
          />
        </Field>
      </div>
      <Field label="Screen colours">
        <Select value={settings.color} options={COLOR_MODES} onChange={(color) => set({ color })} />
      </Field>
      <Field label="Clock starts at">
        <Select value={settings.clock ?? "fixed"} options={CLOCKS} onChange={(clock) => set({ clock })} />
      </Field>
      <p className="soft">These are kept in the wad, under game.</p>
    </Dialog>
  );
}

export function showSettings(): Promise<void> {
  return showDialog((close) => <SettingsDialog close={() => close()} />);
}
