import type { PictureData } from "../../../engine/base/game-data";
import { rgbaOf } from "../../../engine/formats/foreign/images/still";
import { activeColors } from "../../../engine/formats/project/settings";
import { encodePng } from "../../../engine/formats/writers/png";
import { rgb } from "../../../engine/graphics/color";
import { DEFAULT_COLORS } from "../../../engine/graphics/default-colors";
import { pictureFromHex } from "../../../engine/graphics/hex-picture";
import { Surface } from "../../../engine/graphics/surface";
import { quoted, suggestion } from "../../../engine/problems/wording";
import type { BuiltProject } from "../bundler/build-project";
import { fileProblem } from "../files/disk-files";

/** Not black, against which dark outlines would be lost. */
const TILE_COLOR = rgb(38, 43, 68);

const TURTLE = `
  0000000000000000 0000444440000000 00049a9a94000000 0049a9a9a940bbb0
  049a9a9a9a94bb2b 04a9a9a9a9a4bbbb 0444444444443bb0 b3fffffffff30000
  00bb300003bb0000 00bbb0000bbb0000 0000000000000000`;

/** The picture that the wad names as the icon: an image, or a sprite's first frame. Throws a ProblemError if there is none. */
export function chosenIcon({
  data: { settings, assets },
  wadPath,
  entry,
}: BuiltProject): PictureData | undefined {
  if (!settings.icon) return undefined;

  const pictures = assets.filter((asset) => asset.kind === "image" || asset.kind === "sprite");
  const found = pictures.find(({ name }) => name === settings.icon);
  if (found)
    return rgbaOf(
      found.kind === "image" ? found.data : found.data.animations[0].frames[0].picture,
      activeColors(assets),
    );

  const mend =
    pictures.length > 0
      ? suggestion(
          settings.icon,
          pictures.map(({ name }) => name),
        )
      : "Add one";
  throw fileProblem(
    wadPath ?? entry,
    `the icon ${quoted(settings.icon)} is no sprite or image of the wad. ${mend}`,
  );
}

/**
 * The game's icon, or else a turtle, in the middle of a square. Pixel art grows by a whole number. Given a
 * `share` of the side to keep within, it is on an opaque tile, for a system that cuts its own shape out.
 */
export function iconPng(project: BuiltProject, side: number, share?: number): Uint8Array {
  const source = Surface.fromPicture(
    chosenIcon(project) ?? rgbaOf(pictureFromHex(TURTLE, 16), DEFAULT_COLORS),
  );
  const fit = (side * (share ?? 1)) / Math.max(source.width, source.height);
  const scale = fit >= 2 ? Math.floor(fit) : fit;

  const icon = new Surface(side, side, "rgba");
  if (share) icon.clear(TILE_COLOR);
  icon.draw(source, (side - source.width * scale) / 2, (side - source.height * scale) / 2, {
    scale,
    smooth: !Number.isInteger(scale),
  });
  return encodePng(icon.toPicture());
}
