import { ArrowLeft, ArrowRight, CopyPlus, Plus, Timer, Trash2 } from "lucide-react";
import type { Frame } from "../../../engine/formats/document/documents";
import type { Command } from "../../base/commands/registry";
import { reordered } from "../../base/ui/reorder";
import { blankGrid, wrap } from "../grids/grids";

/** The frames of one animation, and the ways to change them. */
export interface Reel {
  frames: readonly Frame[];
  current: number;
  select(index: number): void;
  /** Every change is a new list of frames, and which of them is then current. */
  change(label: string, frames: readonly Frame[], current: number): void;
}

export function moveFrame({ frames, change }: Reel, from: number, to: number): void {
  change("Move frame", reordered(frames, from, to), to);
}

export function frameCommands(reel: Reel): Command[] {
  const { frames, current, select, change } = reel;
  const frame = frames[current];
  const insert = (label: string, added: Frame): void =>
    change(label, frames.toSpliced(current + 1, 0, added), current + 1);

  return [
    {
      id: "frame.duplicate",
      title: "Duplicate the frame",
      icon: CopyPlus,
      keys: ["Alt+N"],
      run: () => insert("Duplicate frame", frame),
    },
    {
      id: "frame.add",
      title: "Add an empty frame",
      icon: Plus,
      keys: ["Alt+B"],
      run: () => insert("Add frame", { ...frame, cels: frame.cels.map((cel) => blankGrid(cel)) }),
    },
    {
      id: "frame.delete",
      title: "Delete the frame",
      icon: Trash2,
      keys: ["Alt+C"],
      enabled: () => frames.length > 1,
      run: () => change("Delete frame", frames.toSpliced(current, 1), Math.min(current, frames.length - 2)),
    },
    {
      id: "frame.earlier",
      title: "Move the frame earlier",
      icon: ArrowLeft,
      keys: ["Alt+,"],
      enabled: () => current > 0,
      run: () => moveFrame(reel, current, current - 1),
    },
    {
      id: "frame.later",
      title: "Move the frame later",
      icon: ArrowRight,
      keys: ["Alt+."],
      enabled: () => current < frames.length - 1,
      run: () => moveFrame(reel, current, current + 1),
    },
    {
      id: "frame.sameDuration",
      title: "Give every frame this duration",
      icon: Timer,
      enabled: () => frames.some(({ duration }) => duration !== frame.duration),
      run: () =>
        change(
          "Set durations",
          frames.map((other) => ({ ...other, duration: frame.duration })),
          current,
        ),
    },
    {
      id: "frame.previous",
      title: "Previous frame",
      keys: [","],
      run: () => select(wrap(current - 1, frames.length)),
    },
    {
      id: "frame.next",
      title: "Next frame",
      keys: ["."],
      run: () => select(wrap(current + 1, frames.length)),
    },
  ];
}
