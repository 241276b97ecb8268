import path from "node:path";
import type { Command } from "commander";
import type { AssetKind } from "../../../engine/console/game-data";
import {
  EXTENSIONS,
  kindOfFile,
  type ParsedDocument,
  readDocument,
} from "../../../engine/formats/asset-formats";
import { compileAsset } from "../../../engine/formats/compile";
import { listed, quoted } from "../../../engine/formats/wording";
import { assetPng } from "../../host/headless/asset-picture";
import { existingPath, fileProblem, readInput } from "../../host/headless/disk-files";
import { writeOutput } from "../../host/headless/output-file";
import { findWadFor } from "../../host/headless/wad-assets";
import { examples, somePath, wholeNumber } from "../options";
import { printProblems } from "../terminal";

interface ConvertOptions {
  frame?: number;
  palette?: string;
}

const HELP = `
Colours and tiles come from the wad of the project around the file. Colour 0 is
transparent. A palette becomes a row with one pixel for each colour.
${examples(
  "tortuga convert assets/player.spr player.png --frame 2",
  "tortuga convert assets/level.map level.png",
  "tortuga convert brick.tile brick.png --palette night.palette",
)}`;

export function define(command: Command): void {
  command
    .description("turn a sprite, tile, map or palette into a PNG")
    .argument("<in>", "the asset's file", somePath)
    .argument("<out>", "the file to write, whose extension picks the format", somePath)
    .option(
      "--frame <number>",
      "which frame, from 0 through the animations in order (default: 0)",
      wholeNumber(0),
    )
    .option("--palette <file>", "the colours to use instead of the wad's", somePath)
    .addHelpText("after", HELP)
    .action(convert);
}

async function convert(
  file: string,
  out: string,
  { frame, palette }: ConvertOptions,
  command: Command,
): Promise<void> {
  if (path.extname(out).toLowerCase() !== ".png") {
    command.error(`tortuga: cannot convert to ${quoted(path.basename(out))}. End the name in .png`);
  }

  const real = existingPath(file);
  const wad = findWadFor(real);
  const kind = wad?.assetAt(real)?.kind ?? kindOfFile(file);
  if (!kind) {
    const extensions = listed(Object.values(EXTENSIONS));
    throw fileProblem(file, `this is not an asset. End its name in ${extensions}, or list it in a wad`);
  }

  const asset = compileAsset(file, await read(kind, file));
  const colors = palette ? (await read("palette", palette)).colors : undefined;
  const png = assetPng(asset, { file, wad, colors, frame });

  await printProblems(wad?.warnings ?? []);
  await writeOutput(out, png, [file, palette ?? file, ...(wad?.files.inputs ?? [])]);
}

async function read<Kind extends AssetKind>(
  kind: Kind,
  file: string,
): Promise<ParsedDocument<Kind>["document"]> {
  const { document, warnings } = readDocument(kind, readInput(file), file);
  await printProblems(warnings);
  return document;
}
