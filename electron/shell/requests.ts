// What to open: asked for by the `tortuga` command, or by the system for a folder or a wad.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { requestIn, type WindowRequest } from "../host/launch/window-request";
import { projectPath } from "../host/paths";
import { isFolder } from "../host/user/folders";

/** Undefined for anything but a folder or a wad that exists. */
export function requestForPath(opened: string): WindowRequest | undefined {
  if (!existsSync(opened)) return undefined;

  const file = realpathSync.native(opened);
  if (isFolder(file)) return { target: { project: file } };
  if (path.extname(file).toLowerCase() !== ".wad") return undefined;

  // Tortuga keeps its wads in `assets`, one folder below the project.
  const folder = path.dirname(file);
  const project = path.basename(folder).toLowerCase() === "assets" ? path.dirname(folder) : folder;
  const wad = projectPath(project, file);
  return { target: wad === "game.wad" ? { project } : { project, wad } };
}

/** A Linux file manager may name a file by its address. */
function pathIn(argument: string): string {
  try {
    return fileURLToPath(argument);
  } catch {
    return argument;
  }
}

/** An app that is not packaged has its own folder as the first argument after the runtime. */
export function requestForArguments(argv: readonly string[], packaged: boolean): WindowRequest | undefined {
  const paths = argv.filter((argument) => !argument.startsWith("-")).slice(packaged ? 1 : 2);
  return (
    requestIn(argv) ??
    paths
      .map(pathIn)
      .map(requestForPath)
      .find((request) => request !== undefined)
  );
}
