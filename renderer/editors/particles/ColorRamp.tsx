import "../../parts/pixels/pixels.css";
import { ArrowLeftRight, Minus, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { PARTICLE_LIMITS } from "../../../engine/formats/particles/documents";
import { CommandButton } from "../../base/commands/CommandButton";
import { type Command, useCommands } from "../../base/commands/registry";
import { focusByArrows } from "../../base/ui/arrow-focus";
import { dragToReorder, reordered } from "../../base/ui/reorder";
import { useGame } from "../../model/game/game";
import { hexOf } from "../../parts/pictures/colors";
import { Section } from "../../parts/sidebar/Section";
import { commit, type SliderEdit } from "../../parts/sliders/Slider";

interface ColorRampProps {
  ramp: readonly number[];
  edit: SliderEdit<readonly number[]>;
  children: ReactNode;
}

/** A layer's colours in a row, and under them the palette, which recolours the chosen one. */
export function ColorRamp({ ramp, edit, children }: ColorRampProps): ReactNode {
  const colors = useGame((game) => game.colors);
  const [wanted, choose] = useState(0);
  const chosen = Math.min(wanted, ramp.length - 1);

  function change(label: string, next: readonly number[], nextChosen: number): void {
    commit(edit, label, next);
    choose(nextChosen);
  }

  const commands: Command[] = [
    {
      id: "particles.color.add",
      title: "Add a colour",
      icon: Plus,
      enabled: () => ramp.length < PARTICLE_LIMITS.colors,
      run: () => change("Add colour", ramp.toSpliced(chosen, 0, ramp[chosen]), chosen + 1),
    },
    {
      id: "particles.color.remove",
      title: "Remove the colour",
      icon: Minus,
      enabled: () => ramp.length > 1,
      run: () => change("Remove colour", ramp.toSpliced(chosen, 1), chosen),
    },
    {
      id: "particles.color.reverse",
      title: "Reverse the colours",
      icon: ArrowLeftRight,
      enabled: () => ramp.length > 1,
      run: () => change("Reverse colours", ramp.toReversed(), ramp.length - 1 - chosen),
    },
  ];
  useCommands(commands);

  return (
    <Section
      title="Colours"
      actions={commands.map((command) => <CommandButton key={command.id} small command={command} />)}
    >
      <div
        role="toolbar"
        aria-label="Colours of the layer"
        className="particle-ramp"
        onKeyDown={focusByArrows}
      >
        {ramp.map((index, place) => (
          <button
            key={place}
            type="button"
            className="swatch"
            style={{ background: hexOf(colors[index % colors.length]) }}
            title={`Colour ${index}. Choose another below, or drag it along`}
            aria-label={`Step ${place + 1}, colour ${index}`}
            aria-pressed={place === chosen}
            tabIndex={place === chosen ? 0 : -1}
            onClick={() => choose(place)}
            {...dragToReorder("ramp", place, (from, to) =>
              change("Move colour", reordered(ramp, from, to), to),
            )}
          />
        ))}
      </div>
      <div role="toolbar" aria-label="Palette" className="particle-palette" onKeyDown={focusByArrows}>
        {colors.map((color, index) => (
          <button
            key={index}
            type="button"
            className="swatch"
            style={{ background: hexOf(color) }}
            title={`${index}: ${hexOf(color)}`}
            aria-label={`Color ${index}`}
            aria-pressed={index === ramp[chosen]}
            tabIndex={index === ramp[chosen] % colors.length ? 0 : -1}
            onClick={() => change("Change colour", ramp.with(chosen, index), chosen)}
          />
        ))}
      </div>
      {children}
    </Section>
  );
}
