import { ArrowLeft, ArrowRight, Blend, Library, Plus, Spline, Trash2 } from "lucide-react";
import type { Rgb } from "../../../engine/base/game-data";
import { LIMITS } from "../../../engine/formats/files/limits";
import type { Command } from "../../base/commands/registry";
import { reordered } from "../../base/ui/reorder";
import { arrange, indicesOf, replaceWith, SORT_KEYS, sortedIndices } from "./arrangements";
import { ramp } from "./color-spaces";
import { askPreset } from "./PresetDialog";
import { choose, type PaletteSession, rearrange, setColors } from "./palette-session";
import { askRamp } from "./RampDialog";

export async function moveColor({ path, colors }: PaletteSession, from: number, to: number): Promise<void> {
  if (from === 0 || to === 0) throw new Error("Colour 0 is the transparent one, so it stays first.");
  if (await rearrange(path, "Move colour", arrange(colors, reordered(indicesOf(colors), from, to))))
    choose(path, to);
}

/** They sort the chosen colours, or with only one chosen, all. */
export function sortCommands({ path, colors, chosen }: PaletteSession): Command[] {
  const range = chosen.length > 1 ? chosen : indicesOf(colors);
  return Object.entries(SORT_KEYS).map(([name, key]) => ({
    id: `palette.sort.${name}`,
    title: `Sort ${chosen.length > 1 ? "the chosen colours " : ""}by ${name}`,
    run: () => rearrange(path, "Sort colours", arrange(colors, sortedIndices(colors, range, key))),
  }));
}

export function paletteCommands(session: PaletteSession): Record<string, Command> {
  const { path, colors, current, chosen } = session;
  const hasRoom = (): boolean => colors.length < LIMITS.colors;

  function append(label: string, added?: readonly Rgb[]): void {
    if (!added) return;
    setColors(path, label, [...colors, ...added]);
    choose(path, colors.length);
  }

  function blend(): void {
    const [first, between] = [chosen[0], chosen.length - 2];
    setColors(
      path,
      "Blend colours",
      colors.toSpliced(first + 1, between, ...ramp(colors[first], colors[first + between + 1], between)),
    );
  }

  async function remove(): Promise<void> {
    const kept = indicesOf(colors).filter((index) => index === 0 || !chosen.includes(index));
    if (await rearrange(path, "Remove colours", arrange(colors, kept))) choose(path, Math.max(1, chosen[0]));
  }

  async function takePreset(): Promise<void> {
    const preset = await askPreset();
    if (preset) await rearrange(path, "Use preset", replaceWith(colors, preset));
  }

  return {
    add: {
      id: "palette.add",
      title: "Add a colour",
      icon: Plus,
      keys: ["N"],
      enabled: hasRoom,
      run: () => append("Add colour", [colors[current]]),
    },
    remove: {
      id: "edit.delete",
      title: "Remove the chosen colours",
      icon: Trash2,
      keys: ["Delete", "Backspace"],
      enabled: () => chosen.some((index) => index > 0),
      run: remove,
    },
    earlier: {
      id: "palette.earlier",
      title: "Move the colour earlier",
      icon: ArrowLeft,
      keys: ["Alt+,"],
      enabled: () => current > 1,
      run: () => moveColor(session, current, current - 1),
    },
    later: {
      id: "palette.later",
      title: "Move the colour later",
      icon: ArrowRight,
      keys: ["Alt+."],
      enabled: () => current > 0 && current < colors.length - 1,
      run: () => moveColor(session, current, current + 1),
    },
    ramp: {
      id: "palette.ramp",
      title: "Add a ramp between two colours…",
      icon: Spline,
      enabled: hasRoom,
      run: async () => append("Add ramp", await askRamp(session)),
    },
    blend: {
      id: "palette.blend",
      title: "Blend the chosen colours from first to last",
      icon: Blend,
      enabled: () => chosen.length > 2,
      run: blend,
    },
    presets: { id: "palette.presets", title: "Palette presets…", icon: Library, run: takePreset },
  };
}
