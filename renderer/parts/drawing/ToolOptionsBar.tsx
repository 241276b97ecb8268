import { ChevronDown, SquareSplitHorizontal, SquareSplitVertical } from "lucide-react";
import type { ReactNode } from "react";
import { CommandButton, menuAction } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { Button } from "../../base/ui/Button";
import { Checkbox, Select } from "../../base/ui/Field";
import { DropdownMenu, type MenuEntry } from "../../base/ui/Menu";
import { Tooltip } from "../../base/ui/Tooltip";
import { undoCommands } from "../../model/changes/undo-commands";
import { shiftCommands, transformCommands } from "./edit-commands";
import { desks, type Paper } from "./paper";
import { LARGEST_BRUSH, setToolOptions, useToolOptions } from "./tool-options";
import type { ToolOptions } from "./tools/tool";
import { type Family, toolEntry } from "./tools/toolbox";

const DENSITIES = [2, 4, 8, 12, 14].map((value) => ({ value, label: `${Math.round((value * 100) / 16)}%` }));
const SWITCHES = { pixelPerfect: "Pixel-perfect", filled: "Filled", contiguous: "Touching only" } as const;

function optionCommands(family: Family): Command[] {
  const options = (): ToolOptions => useToolOptions.getState()[family];
  const resize = (by: number): void =>
    setToolOptions(family, { size: Math.min(LARGEST_BRUSH, Math.max(1, options().size + by)) });
  const mirror = (
    axis: "mirrorX" | "mirrorY",
    title: string,
    icon: Command["icon"],
    keys: string,
  ): Command => ({
    id: `tool.${axis}`,
    title,
    icon,
    keys: [keys],
    checked: () => options()[axis],
    run: () => setToolOptions(family, { [axis]: !options()[axis] }),
  });

  return [
    mirror("mirrorX", "Mirror left and right", SquareSplitHorizontal, "Shift+X"),
    mirror("mirrorY", "Mirror top and bottom", SquareSplitVertical, "Shift+Y"),
    { id: "tool.larger", title: "Larger brush", keys: ["Plus", "="], run: () => resize(1) },
    { id: "tool.smaller", title: "Smaller brush", keys: ["-"], run: () => resize(-1) },
  ];
}

function OptionControl({ family, name }: { family: Family; name: keyof ToolOptions }): ReactNode {
  const options = useToolOptions((all) => all[family]);
  const set = (value: number | boolean): void => setToolOptions(family, { [name]: value });

  if (name === "density")
    return <Select aria-label="Density" value={options.density} options={DENSITIES} onChange={set} />;
  if (name === "mirrorX" || name === "mirrorY") return null;
  if (name !== "size") return <Checkbox label={SWITCHES[name]} checked={options[name]} onChange={set} />;

  return (
    <Tooltip label="Brush size: + and − change it">
      <label className="brush-size">
        <span className="soft">Size</span>
        <input
          type="range"
          aria-label="Brush size"
          min={1}
          max={LARGEST_BRUSH}
          value={options.size}
          onChange={(event) => set(event.target.valueAsNumber)}
        />
        <span>{options.size}</span>
      </label>
    </Tooltip>
  );
}

interface ToolOptionsBarProps {
  paper: Paper;
  /** The name of the editor's own menu, and what is in it above the transforms. */
  menu: { label: string; commands: Command[] };
  /** The editor's own toggles. */
  children?: ReactNode;
}

export function ToolOptionsBar({ paper, menu, children }: ToolOptionsBarProps): ReactNode {
  const { tool } = desks.use(paper.path);
  useToolOptions();
  const commands = optionCommands(paper.family);
  const history = undoCommands(paper.path);
  useCommands([...commands, ...history, ...menu.commands]);

  const entries = (): MenuEntry[] => [
    ...menu.commands.map(menuAction),
    "separator",
    ...transformCommands(paper).map(menuAction),
    "separator",
    ...shiftCommands(paper).map(menuAction),
  ];

  return (
    <div className="bar tool-options">
      <DropdownMenu entries={entries}>
        <Button look="quiet">
          {menu.label}
          <ChevronDown className="soft" />
        </Button>
      </DropdownMenu>
      <span className="bar-divider" />
      <div className="tool-controls">
        {toolEntry(tool).options.map((name) => (
          <OptionControl key={name} family={paper.family} name={name} />
        ))}
      </div>
      <CommandButton command={commands[0]} />
      <CommandButton command={commands[1]} />
      {children}
      <span className="bar-divider" />
      {history.map((command) => (
        <CommandButton key={command.id} command={command} />
      ))}
    </div>
  );
}
