import path from "node:path";
import type { Command } from "commander";
import type { AssetKind, Rgb } from "../../../engine/base/game-data";
import { kindOfFile, OWN_EXTENSIONS } from "../../../engine/formats/assets/asset-formats";
import type { AssetSource } from "../../../engine/formats/foreign/foreign-format";
import { foreignFormatOf, usualKindOf } from "../../../engine/formats/foreign/recognise";
import { loadAsset } from "../../../engine/formats/project/load-asset";
import { listed, quoted } from "../../../engine/problems/wording";
import { CONVERSIONS, type Conversion } from "../../host/converting/conversions";
import { findWadFor } from "../../host/converting/wad-assets";
import { existingPath, fileProblem, looseSource } from "../../host/files/disk-files";
import { writeOutput } from "../../host/files/output-file";
import { examples, somePath, wholeNumber } from "../options";
import { printProblems } from "../terminal";

interface ConvertOptions {
  frame?: number;
  palette?: string;
  level?: string;
  objects?: boolean;
}

const HELP = `
It reads our own assets, Aseprite files and sheets, Tiled and LDtk maps, PNG, JPEG,
GIF, palettes, sounds and videos, and writes ${Object.keys(CONVERSIONS).join(" ")}.
Our own assets take their colours and tiles from the wad of the project around
them, and colour 0 is transparent. A palette's picture is a pixel for each colour.
${examples(
  "tortuga convert assets/player.spr player.png --frame 2",
  "tortuga convert level.tmx level.png",
  "tortuga convert world.ldtk cave.png --level Cave",
  "tortuga convert hero.aseprite hero.spr",
  "tortuga convert assets/theme.song theme.wav",
  "tortuga convert sunset.gpl assets/main.palette",
)}`;

export function define(command: Command): void {
  command
    .description("turn a sprite, tile, map, image, palette or sound into another format")
    .argument("<in>", "the asset's file", somePath)
    .argument("<out>", "the file to write, whose extension picks the format", somePath)
    .option("--frame <number>", "which frame, from 0 in the file's order (default: 0)", wholeNumber(0))
    .option("--level <name>", "which level of an LDtk project (default: the first)")
    .option("--palette <file>", "the colours to use instead of the wad's or the file's", somePath)
    .option("--objects", "draw a map's tile objects too")
    .addHelpText("after", HELP)
    .action(convert);
}

/** A foreign picture is read as a sprite, so that all of its frames are at hand. */
function kindToRead(source: AssetSource, listedAs: AssetKind | undefined, { reads }: Conversion): AssetKind {
  const named = listedAs ?? kindOfFile(source.path);
  const format = foreignFormatOf(source.bytes, source.path, named ?? reads);
  const usual = format && usualKindOf(format);
  if (usual === "image" || usual === "sprite") return reads ?? "sprite";

  const kind = usual ?? named ?? reads;
  if (kind) return kind;
  throw fileProblem(
    source.path,
    `this is not an asset. End its name in ${listed(OWN_EXTENSIONS)}, or list it in a wad`,
  );
}

async function readColors(file: string, inputs: string[]): Promise<readonly Rgb[] | undefined> {
  const { entry, warnings } = loadAsset("palette", file, looseSource(file, inputs));
  await printProblems(warnings);
  return entry.kind === "palette" ? entry.data.colors : undefined;
}

async function convert(
  file: string,
  out: string,
  { frame, level, palette, objects }: ConvertOptions,
  command: Command,
): Promise<void> {
  const conversion: Conversion | undefined = CONVERSIONS[path.extname(out).toLowerCase()];
  if (!conversion) {
    command.error(
      `tortuga: cannot convert to ${quoted(path.basename(out))}. End the name in ${listed(Object.keys(CONVERSIONS))}`,
    );
  }

  const real = existingPath(file);
  const wad = findWadFor(real);
  const inputs: string[] = [];
  const source = looseSource(file, inputs);
  const asset = loadAsset(kindToRead(source, wad?.assetAt(real)?.kind, conversion), file, source, { level });

  const colors = palette ? await readColors(palette, inputs) : undefined;
  const bytes = await conversion.write(asset, { file, wad, colors, frame, objects });

  await printProblems([...asset.warnings, ...(wad?.warnings ?? [])]);
  await writeOutput(out, bytes, [...inputs, ...(wad?.files.inputs ?? [])]);
}
