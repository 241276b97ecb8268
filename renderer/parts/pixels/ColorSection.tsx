import "./pixels.css";
import { ArrowLeftRight, Palette } from "lucide-react";
import type { CSSProperties, ReactNode } from "react";
import type { Rgb } from "../../../engine/base/game-data";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { useGame } from "../../model/game/game";
import { useProject } from "../../model/project/store";
import { openFile } from "../../model/tabs/store";
import { newAsset } from "../assets/NewAssetDialog";
import { wrap } from "../grids/grids";
import { hexOf } from "../pictures/colors";
import { Section } from "../sidebar/Section";
import { useInks } from "./inks";

/** A game that has Tortuga's colours gets a palette of its own to edit. */
async function editPalette(): Promise<void> {
  const main = useProject.getState().assets.find(({ kind, name }) => kind === "palette" && name === "main");
  if (main) openFile(main.path);
  else await newAsset({ kind: "palette" });
}

function stepColor(by: number): void {
  useInks.setState(({ left }) => ({ left: wrap(left + by, useGame.getState().colors.length) }));
}

const COMMANDS: Command[] = [
  {
    id: "color.swap",
    title: "Swap the two colours",
    icon: ArrowLeftRight,
    keys: ["X"],
    run: () => useInks.setState(({ left, right }) => ({ left: right, right: left })),
  },
  { id: "color.palette", title: "Edit the palette", icon: Palette, run: editPalette },
  { id: "color.previous", title: "Previous colour", keys: ["["], run: () => stepColor(-1) },
  { id: "color.next", title: "Next colour", keys: ["]"], run: () => stepColor(1) },
];

/** Colour 0 is see-through in sprites and tiles. */
function inkLook(
  colors: readonly Rgb[],
  index: number,
  className: string,
): { className: string; style?: CSSProperties } {
  if (index === 0) return { className: `${className} checkered` };
  return { className, style: { background: hexOf(colors[index % colors.length]) } };
}

export function ColorSection(): ReactNode {
  const colors = useGame((game) => game.colors);
  const { left, right } = useInks();
  useCommands(COMMANDS);

  return (
    <Section title="Colours" actions={<CommandButton small command={COMMANDS[1]} />}>
      <div
        role="toolbar"
        aria-label="Palette"
        className={`swatches ${colors.length > 64 ? "many" : ""}`}
        onKeyDown={focusByArrows}
      >
        {colors.map((color, index) => (
          <button
            key={index}
            type="button"
            {...inkLook(colors, index, "swatch")}
            title={`${index}: ${index === 0 ? "transparent" : hexOf(color)}`}
            aria-label={`Color ${index}`}
            aria-pressed={index === left}
            data-right={index === right}
            tabIndex={index === left % colors.length ? 0 : -1}
            onClick={(event) => useInks.setState({ [event.shiftKey ? "right" : "left"]: index })}
            onContextMenu={(event) => {
              event.preventDefault();
              useInks.setState({ right: index });
            }}
          />
        ))}
      </div>
      <div className="inks">
        <span {...inkLook(colors, left, "ink")} />
        <span className="spacer" title="The left button's colour">
          <span className="soft">Left</span> {left}
        </span>
        <CommandButton small command={COMMANDS[0]} />
        <span className="spacer" title="The right button's colour: right-click a swatch to choose it">
          <span className="soft">Right</span> {right}
        </span>
        <span {...inkLook(colors, right, "ink")} />
      </div>
    </Section>
  );
}
