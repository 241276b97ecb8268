// Where an export goes: suggesting a place, browsing for one, and asking before something there is replaced.
import type { ExportTargetName } from "../../../electron/host/contract";
import { call } from "../../base/host/client";
import { useStudio } from "../../base/host/studio-info";
import { askChoice } from "../../base/ui/questions";
import { inProject } from "../../model/project/store";
import { chooseFolder } from "../welcome/FolderDialog";

const USUAL_FOLDER = "export/";

export interface Browsed {
  out: string;
  /** Whether the system's dialog has asked about replacing it. */
  isConfirmed: boolean;
}

export function isWebTarget(target: ExportTargetName): target is "html" | "zip" {
  return target === "html" || target === "zip";
}

/** All of a path but its last name, with the separator. */
export function folderOf(path: string): string {
  return path.replace(/[^\\/]*[\\/]*$/, "");
}

/** `folder` is as `folderOf` gives it. */
export function usualPath(title: string, target: ExportTargetName, folder = USUAL_FOLDER): string {
  const stem =
    title
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-") ?? "game";
  return `${folder}${stem}${isWebTarget(target) ? "." : "-"}${target}`;
}

/** Starts at `out`. Where only a folder can be chosen, `out` keeps its name. Undefined means cancelled. */
export async function browse(target: ExportTargetName, out: string): Promise<Browsed | undefined> {
  const { shell, system } = useStudio.getState();
  const { folder, name } = await call("cart.exportDestination", { ...inProject(), target, out });
  const inside = (parent: string): string =>
    parent.replace(/[\\/]?$/, system === "windows" ? "\\" : "/") + name;

  if (shell === "electron" && isWebTarget(target)) {
    const file = await call("studio.chooseSaveFile", {
      title: "Export game",
      start: inside(folder),
      extension: target,
    });
    if (file === null) return undefined;

    // Linux's dialog does not add the ending.
    const hasEnding = /\.(html?|zip)$/i.test(file);
    return { out: hasEnding ? file : `${file}.${target}`, isConfirmed: hasEnding };
  }

  const chosen = await chooseFolder(`Where ${name} goes`, folder);
  if (chosen === undefined) return undefined;

  const isItself = !isWebTarget(target) && chosen === inside(folderOf(chosen));
  return { out: isItself ? chosen : inside(chosen), isConfirmed: false };
}

/** Whether the export may go ahead. Asks if it would replace something. */
export async function mayReplace(target: ExportTargetName, out: string): Promise<boolean> {
  const { folder, name, replaces } = await call("cart.exportDestination", { ...inProject(), target, out });
  if (!replaces) return true;

  const answer = await askChoice({
    title: `Replace ${name}?`,
    message: isWebTarget(target)
      ? `There is already a file of this name in ${folder}. Replacing it cannot be undone.`
      : `There is already an exported game of this name in ${folder}. Any files that you added to it are kept.`,
    confirm: "Replace",
    danger: true,
  });
  return answer === "confirm";
}
