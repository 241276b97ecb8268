import { existsSync, statSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import type { BuiltProject } from "../../bundler/build-project";
import { Refusal } from "../../failures";
import { existingPath, fileProblem } from "../../files/disk-files";
import { installationPath } from "../../installation";
import { isInside } from "../../paths";
import { runtimeSource } from "../../proxy";
import { gamePage } from "../html";
import { iconPng } from "../icon";
import type { ExportTarget } from "../target";
import { appName } from "./app-name";
import { icnsFile, icoFile } from "./icon-files";
import type { GameDescription, Job } from "./job";
import { FILE_LIST } from "./packer/placement";
import { runPacker } from "./run-packer";
import { caveat, obstacle, SYSTEMS, type System } from "./systems";

const WINDOW_ICON_SIDE = 256;

function systemIcon(project: BuiltProject, system: System): Job["icon"] {
  const source = (side: number): Uint8Array => iconPng(project, side);
  if (system === "win") return { name: "icon.ico", bytes: icoFile(source) };
  if (system === "mac") return { name: "icon.icns", bytes: icnsFile(source) };
  return undefined;
}

async function jobFor(project: BuiltProject, system: System, destination: string): Promise<Job> {
  const { title, width, height, scale } = project.data.settings;
  const game: GameDescription = { id: project.id, title, width, height, scale };
  const name = appName(title);

  const files = {
    "game.json": JSON.stringify(game),
    "index.html": await gamePage(project),
    "icon.png": iconPng(project, WINDOW_ICON_SIDE),
    "main.cjs": await readFile(installationPath("dist", "desktop", "game.cjs")),
  };
  return { system, game, name, files, icon: systemIcon(project, system), destination };
}

/** The real path of the folder to make. It is replaced whole, so it must not be one that is in use. */
export function destinationFor(out: string, project: BuiltProject): string {
  if (!existsSync(out)) return out;
  if (!statSync(out).isDirectory()) throw fileProblem(out, "this is a file. Name a folder for the app");

  const folder = existingPath(out);
  if (isInside(folder, project.root)) {
    throw fileProblem(out, "the project is in this folder. Name a new one for the app");
  }
  if (isInside(folder, existingPath(process.cwd()))) {
    throw fileProblem(out, "an export cannot replace the folder that it is run from. Name a new one");
  }
  return folder;
}

/** Whether it is an empty folder or an earlier export. */
export async function isExportFolder(out: string): Promise<boolean> {
  const names = await readdir(out).catch(() => undefined);
  if (!names) return false;
  return names.length === 0 || names.includes(FILE_LIST);
}

/** `out` becomes the app's folder. It may be new, empty or an earlier export. */
export function desktop(system: System): ExportTarget {
  return {
    description: `a folder with an app for ${SYSTEMS[system].label}`,
    isFolder: true,
    caveat: ({ arch }) => arch && caveat(system, arch, process.platform),
    isEarlierExport: isExportFolder,

    async write(project, out, { electronDist, arch, proxyFor, onStep }) {
      const reason = obstacle(system, process.platform);
      if (reason) throw new Refusal(reason);

      const job = await jobFor(project, system, destinationFor(out, project));
      const proxy = electronDist
        ? undefined
        : await proxyFor?.(runtimeSource(process.env)).catch(() => undefined);
      return runPacker(
        { ...job, arch, electronDist: electronDist && path.resolve(electronDist) },
        proxy,
        onStep,
      );
    },
  };
}
