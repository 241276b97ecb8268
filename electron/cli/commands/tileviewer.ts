import type { Command } from "commander";
import { LIMITS } from "../../../engine/formats/files/limits";
import { pictureOfGrid } from "../../../engine/formats/pixels/flatten";
import { parseHex, printHex } from "../../../engine/formats/pixels/hex";
import { encodePng } from "../../../engine/formats/writers/png";
import { DEFAULT_COLORS } from "../../../engine/graphics/default-colors";
import { TRANSPARENT_INDEX } from "../../host/converting/asset-picture";
import { writeOutput } from "../../host/files/output-file";
import { examples, wholeNumber } from "../options";
import { openWindow, screenshotOption, type WindowOptions, withWindowOptions } from "../window";

interface TileviewerOptions extends WindowOptions {
  tile: string;
  width: number;
  screenshot?: string;
}

const EXAMPLES = examples(
  "tortuga tileviewer -tile 0bb0b33bb33b0bb0 -width 4",
  "tortuga tileviewer -tile 0bb0b33bb33b0bb0 -width 4 --screenshot shell.png",
);

export function define(command: Command): void {
  command
    .description("show a hex string as a picture")
    .requiredOption("--tile <hex>", "one hex digit for each pixel, row by row")
    .option("--width <pixels>", "how many pixels make a row", wholeNumber(1, LIMITS.spriteSide), 8)
    .addOption(screenshotOption());
  withWindowOptions(command).addHelpText("after", EXAMPLES).action(viewTile);
}

async function viewTile(options: TileviewerOptions): Promise<void> {
  const { tile, width, screenshot } = options;
  const grid = parseHex(tile, width, "--tile");

  if (screenshot)
    await writeOutput(screenshot, encodePng(pictureOfGrid(grid), DEFAULT_COLORS, TRANSPARENT_INDEX), []);
  else await openWindow({ view: "tile", tile: printHex(grid), width: String(width) }, options);
}
