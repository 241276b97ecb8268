import type { ExportTargetName, ProcessorName } from "../../../electron/host/contract";
import { setWadSetting } from "../../../engine/formats/wad/wad-edit";
import { call } from "../../base/host/client";
import { changeWad } from "../../model/changes/operations";
import { saveAll } from "../../model/documents/saving";
import { useGame } from "../../model/game/game";
import { inProject, useProject } from "../../model/project/store";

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

/** Gives the size in bytes. */
export async function exportGame(choices: ExportChoices, onStep: (step: string) => void): Promise<number> {
  onStep("Saving");
  await keepInWad(choices);
  await saveAll();

  let isRunning = true;
  const polling = setInterval(async () => {
    const step = await call("cart.exportStep", inProject()).catch(() => null);
    if (step && isRunning) onStep(step);
  }, STEP_MILLISECONDS);

  try {
    const { target, out, arch } = choices;
    return (
      await call("cart.export", { ...inProject(), wad: useProject.getState().wadPath, target, out, arch })
    ).size;
  } finally {
    isRunning = false;
    clearInterval(polling);
  }
}
