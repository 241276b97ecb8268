import type { ExportTargetName, ProcessorName } from "../../../electron/host/contract";
import { setWadSetting } from "../../../engine/formats/wad/wad-edit";
import { describeProblem } from "../../../engine/problems/problem";
import { call, type Output } from "../../base/host/client";
import { askChoice } from "../../base/ui/questions";
import { changeWad } from "../../model/changes/operations";
import { saveAll } from "../../model/documents/saving";
import { useGame } from "../../model/game/game";
import { inProject, useProject } from "../../model/project/store";
import { type Fault, findFault } from "../../preview/page/captures/trial";

const STEP_MILLISECONDS = 250;

export interface ExportChoices {
  target: ExportTargetName;
  title: string;
  /** The name of a sprite or an image, or nothing. */
  icon: string;
  out: string;
  arch?: ProcessorName;
}

/** The title and the icon go into the wad, so that the command exports the same game. */
async function keepInWad({ title, icon }: ExportChoices): Promise<void> {
  const before = useGame.getState().settings;
  if (title === before.title && icon === (before.icon ?? "")) return;

  await changeWad((text) => {
    let edited = icon === (before.icon ?? "") ? text : setWadSetting(text, "icon", icon || undefined);
    if (title === before.title) return edited;

    // With no id the title names the players' saves, and those must not be left behind.
    if (!before.id) edited = setWadSetting(edited, "id", before.title);
    return setWadSetting(edited, "title", title);
  });
}

async function insists(fault: Fault): Promise<boolean> {
  const answer = await askChoice({
    title: fault.isAtStart ? "The game crashes in its first seconds" : "The game has crashed in the preview",
    message: describeProblem(fault.problem),
    confirm: "Export anyway",
    danger: true,
  });
  return answer !== undefined;
}

export type Exported = Output<"cart.export"> & { crashes: boolean };

/** Undefined if the user thinks better of it. */
export async function exportGame(
  choices: ExportChoices,
  onStep: (step: string) => void,
): Promise<Exported | undefined> {
  onStep("Saving");
  await keepInWad(choices);
  await saveAll();

  onStep("Trying the game");
  const fault = await findFault();
  if (fault && !(await insists(fault))) return undefined;

  let isRunning = true;
  const polling = setInterval(async () => {
    const step = await call("cart.exportStep", inProject()).catch(() => null);
    if (step && isRunning) onStep(step);
  }, STEP_MILLISECONDS);

  try {
    const { target, out, arch } = choices;
    const exported = await call("cart.export", {
      ...inProject(),
      wad: useProject.getState().wadPath,
      target,
      out,
      arch,
    });
    return { ...exported, crashes: fault !== undefined };
  } finally {
    isRunning = false;
    clearInterval(polling);
  }
}
