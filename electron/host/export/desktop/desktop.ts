import { existsSync, statSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { Refusal } from "../../failures";
import type { BuiltProject } from "../../headless/build-project";
import { fileProblem } from "../../headless/disk-files";
import { installationPath } from "../../installation";
import { gamePage } from "../html";
import { iconPng } from "../icon";
import type { ExportTarget } from "../target";
import { appName, commandName } from "./app-name";
import { icnsFile, icoFile } from "./icon-files";
import type { GameDescription, Job } from "./job";
import { FILE_LIST } from "./packer/placement";
import { runPacker } from "./run-packer";
import { obstacle, SYSTEMS, type System } from "./systems";

const WINDOW_ICON_SIDE = 256;

function systemIcon(project: BuiltProject, system: System): Job["icon"] {
  const source = (side: number): Uint8Array => iconPng(project, side);
  if (system === "win") return { name: "icon.ico", bytes: icoFile(source) };
  if (system === "mac") return { name: "icon.icns", bytes: icnsFile(source) };
  return undefined;
}

async function jobFor(project: BuiltProject, system: System, out: string): Promise<Job> {
  const { title, width, height, scale } = project.data.settings;
  const game: GameDescription = { id: project.id, title, width, height, scale };
  const name = appName(title);

  const files = {
    "game.json": JSON.stringify(game),
    "index.html": await gamePage(project),
    "icon.png": iconPng(project, WINDOW_ICON_SIDE),
    "main.cjs": await readFile(installationPath("dist", "desktop", "game.cjs")),
  };
  const destination = path.resolve(out, `${commandName(name)}-${system}`);
  return { system, game, name, files, icon: systemIcon(project, system), destination };
}

/** The app goes into a folder of its own inside `out`, so one `out` serves all three systems. */
export function desktop(system: System): ExportTarget {
  return {
    description: `a folder with an app for ${SYSTEMS[system].label}`,

    async isEarlierExport(out) {
      const names = await readdir(out).catch(() => undefined);
      if (!names) return false;
      return names.length === 0 || names.some((name) => existsSync(path.join(out, name, FILE_LIST)));
    },

    async write(project, out, { electronDist, onStep }) {
      const reason = obstacle(system, process.platform);
      if (reason) throw new Refusal(reason);
      if (existsSync(out) && !statSync(out).isDirectory()) {
        throw fileProblem(out, "this is a file. Name a folder for the app");
      }

      const job = await jobFor(project, system, out);
      return runPacker({ ...job, electronDist: electronDist && path.resolve(electronDist) }, onStep);
    },
  };
}
