import type { ReactNode } from "react";
import { useStudio } from "../../base/host/studio-info";
import { FONT_SIZES, ZOOMS } from "../../base/preferences/ranges";
import { type Preferences, setPreferences, usePreferences } from "../../base/preferences/store";
import { Button } from "../../base/ui/Button";
import { NumberInput, Select } from "../../base/ui/Field";

const GROUPS = ["Saving", "Appearance", "Drawing", "The running game"] as const;

interface ControlProps<Value> {
  id: string;
  value: Value;
  onChange(value: Value): void;
}

interface Entry<Value> {
  group: (typeof GROUPS)[number];
  label: string;
  hint?: string;
  /** A browser has its own. */
  isForApp?: boolean;
  control(props: ControlProps<Value>): ReactNode;
}

function tick({ id, value, onChange }: ControlProps<boolean>): ReactNode {
  return (
    <input id={id} type="checkbox" checked={value} onChange={({ target }) => onChange(target.checked)} />
  );
}

/** The type checker asks for a row for each preference. */
const ENTRIES: { [Name in keyof Preferences]: Entry<Preferences[Name]> } = {
  autosave: {
    group: "Saving",
    label: "Autosave",
    hint: "Saves a second after you stop editing. Unsaved edits survive a crash either way.",
    control: tick,
  },
  theme: {
    group: "Appearance",
    label: "Theme",
    control: (props) => (
      <Select<Preferences["theme"]>
        {...props}
        options={[
          { value: "dark", label: "Dark" },
          { value: "light", label: "Light" },
          { value: "system", label: "Follow the system" },
        ]}
      />
    ),
  },
  zoom: {
    group: "Appearance",
    label: "Interface size",
    isForApp: true,
    control: (props) => (
      <Select {...props} options={ZOOMS.map((value) => ({ value, label: `${Math.round(value * 100)}%` }))} />
    ),
  },
  codeFontSize: {
    group: "Appearance",
    label: "Code text size",
    hint: `In pixels, from ${FONT_SIZES.smallest} to ${FONT_SIZES.largest}.`,
    control: (props) => <NumberInput {...props} min={FONT_SIZES.smallest} max={FONT_SIZES.largest} />,
  },
  systemTitleBar: {
    group: "Appearance",
    label: "Use the system's title bar",
    hint: "It changes when you next start the studio.",
    isForApp: true,
    control: tick,
  },
  layouts: {
    group: "Appearance",
    label: "Panel sizes",
    hint: "They are remembered as you drag the gaps between panels.",
    control: ({ id, value, onChange }) => (
      <Button
        id={id}
        aria-label="Reset panel sizes"
        disabled={Object.keys(value).length === 0}
        onClick={() => onChange({})}
      >
        Reset
      </Button>
    ),
  },
  grid: { group: "Drawing", label: "Show the grid", control: tick },
  onionSkin: {
    group: "Drawing",
    label: "Onion skin",
    hint: "Shows the frames before and after the one that you draw.",
    control: tick,
  },
  reload: {
    group: "The running game",
    label: "After an edit to the code",
    control: (props) => (
      <Select<Preferences["reload"]>
        {...props}
        options={[
          { value: "in-place", label: "Go on in place" },
          { value: "replay", label: "Replay the input" },
          { value: "keep", label: "Keep what the cart declares" },
          { value: "restart", label: "Restart" },
        ]}
      />
    ),
  },
  muted: { group: "The running game", label: "Mute the game", control: tick },
};

function Row<Name extends keyof Preferences>({ name }: { name: Name }): ReactNode {
  const value = usePreferences((preferences) => preferences[name]);
  const { label, hint, control } = ENTRIES[name];
  const id = `preference-${name}`;

  return (
    <div className="preference">
      <div>
        <label htmlFor={id}>{label}</label>
        {hint && <p className="soft">{hint}</p>}
      </div>
      {control({ id, value, onChange: (chosen) => setPreferences({ [name]: chosen }) })}
    </div>
  );
}

/** Each change takes effect, and is stored, as it is made. */
export function PreferenceList(): ReactNode {
  const isApp = useStudio(({ shell }) => shell === "electron");
  const names = (Object.keys(ENTRIES) as (keyof Preferences)[]).filter(
    (name) => isApp || !ENTRIES[name].isForApp,
  );

  return (
    <div className="preferences-list">
      {GROUPS.map((group) => (
        <section key={group}>
          <h3 className="heading">{group}</h3>
          {names.map((name) => ENTRIES[name].group === group && <Row key={name} name={name} />)}
        </section>
      ))}
    </div>
  );
}
