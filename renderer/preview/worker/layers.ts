import type { Game } from "../../../engine/console/game";
import { Compositor } from "../../../engine/graphics/compositor";
import { expandPicture, type Picture } from "../../../engine/graphics/picture";
import { Pipeline } from "../../../engine/graphics/pipeline";
import { Surface } from "../../../engine/graphics/surface";
import type { Layer } from "../messages/frame-messages";
import { LAYER_SIDE, MOST_LAYERS } from "../messages/limits";

function thumbnail(name: string, detail: string, picture: Picture): Layer {
  const whole = new Uint32Array(picture.width * picture.height);
  expandPicture(picture, whole);

  const step = Math.ceil(Math.max(picture.width, picture.height) / LAYER_SIDE);
  const [width, height] = [Math.ceil(picture.width / step), Math.ceil(picture.height / step)];
  const words = Uint32Array.from(
    { length: width * height },
    (_, pixel) => whole[(Math.floor(pixel / width) * picture.width + (pixel % width)) * step],
  );
  return { name, detail, width, height, pixels: new Uint8Array(words.buffer) };
}

/** Small pictures of what a frame is made of, bottom first. */
export function layersOf({ screen, tiles, pipeline, palette, transparentColor }: Game): Layer[] {
  const opaque = Uint32Array.from(palette.words);
  const keyed = opaque.map((word, index) => (index === transparentColor ? 0 : word));
  const size = ({ width, height }: Surface): string => `${width}×${height}`;

  const ground = new Surface(screen.width, screen.height, screen.format);
  const tilesAlone = new Compositor().compose(ground, tiles, new Pipeline(), {
    pipeline: false,
    palette: false,
  });
  const hasTiles = tilesAlone.format === "rgba" || tilesAlone.bytes.some(Boolean);

  const textures = pipeline.textures.slice(0, MOST_LAYERS - 2).map((texture, index) => {
    const faded = texture.alpha < 1 ? `, ${Math.round(texture.alpha * 100)}%` : "";
    const detail = `${size(texture)} at ${Math.floor(texture.x)}, ${Math.floor(texture.y)}${faded}`;
    return thumbnail(`Texture ${index}`, detail, { ...texture.toPicture(), palette: keyed });
  });

  return [
    thumbnail("Screen", size(screen), { ...screen.toPicture(), palette: opaque }),
    ...(hasTiles
      ? [thumbnail("Tile memory", `${tiles.columns}×${tiles.rows} cells`, { ...tilesAlone, palette: keyed })]
      : []),
    ...textures,
  ];
}
