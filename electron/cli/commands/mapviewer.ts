import path from "node:path";
import type { Command } from "commander";
import type { WadAsset } from "../../../engine/formats/wad/wad";
import { quoted, suggestion } from "../../../engine/problems/wording";
import { assetPng } from "../../host/converting/asset-picture";
import { WadAssets } from "../../host/converting/wad-assets";
import { existingPath, fileProblem } from "../../host/files/disk-files";
import { projectOfWad } from "../../host/files/find-project";
import { writeOutput } from "../../host/files/output-file";
import { isInside, projectPath } from "../../host/paths";
import { examples, somePath } from "../options";
import { printProblems } from "../terminal";
import { openWindow, screenshotOption, type WindowOptions, withWindowOptions } from "../window";

interface MapviewerOptions extends WindowOptions {
  wad: string;
  key: string;
  screenshot?: string;
}

const HELP = `
The wad's files must lie in its own folder or in the current one.
${examples(
  "tortuga mapviewer -wad assets/game.wad -key level",
  "tortuga mapviewer -wad assets/game.wad -key level --screenshot level.png",
)}`;

export function define(command: Command): void {
  command
    .description("show one of a wad's maps")
    .requiredOption("--wad <file>", "the wad that lists the map and its tiles", somePath)
    .requiredOption("--key <name>", "the map's name under backgrounds")
    .addOption(screenshotOption());
  withWindowOptions(command).addHelpText("after", HELP).action(viewMap);
}

async function viewMap(options: MapviewerOptions): Promise<void> {
  const wad = openWad(existingPath(options.wad));
  const listing = findMap(wad, options.key);
  const map = wad.load(listing);
  const { root, wad: wadPath } = wad.place;
  const file = wad.pathOf(listing) ?? listing.path;

  const png = options.screenshot ? assetPng(map, { file, wad }) : undefined;
  await printProblems(wad.warnings);

  if (options.screenshot && png) await writeOutput(options.screenshot, png, wad.files.inputs);
  else await openWindow({ project: root, wad: wadPath, open: file }, options);
}

/** Of the folders that the wad may draw on, takes the first that has the most of its files. */
function openWad(file: string): WadAssets {
  const current = existingPath(".");
  const project = projectOfWad(file).root;
  const roots = [...(isInside(current, project) ? [project] : []), path.dirname(file), current];
  const wads = roots
    .filter((root) => isInside(root, file))
    .map((root) => new WadAssets({ root, wad: projectPath(root, file) }));

  const found = wads.map((wad) => wad.wad.assets.filter((asset) => wad.pathOf(asset)).length);
  return wads[found.indexOf(Math.max(...found))];
}

function findMap(wad: WadAssets, key: string): WadAsset {
  const maps = wad.ofKind("map");
  const map = maps.find(({ name }) => name === key.normalize());
  if (map) return map;

  const names = maps.map(({ name }) => name);
  const mend = names.length > 0 ? suggestion(key, names) : "It lists no maps";
  throw fileProblem(wad.place.wad, `there is no map ${quoted(key)} under backgrounds. ${mend}`);
}
