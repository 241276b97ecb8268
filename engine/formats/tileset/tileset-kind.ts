import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { refusal } from "../foreign/refusals";
import { pictureOfGrid } from "../pixels/flatten";
import { TILESET_FORMAT } from "./tileset";

const NO_PIXELS = { width: 0, height: 0, cells: new Uint8Array() };

export const TILESET_KIND: EditableKindOfAsset<"tileset"> = {
  section: "tilesets",
  format: TILESET_FORMAT,
  /** One with an `image` has no tiles until that is given as its `picture`. */
  compile: ({ kind: _, image: __, pixels = NO_PIXELS, ...settings }) => ({
    ...settings,
    picture: pictureOfGrid(pixels),
  }),

  fromForeign(_, path) {
    throw refusal(
      { path },
      'the wad lists a .tileset file, which names this one as its "image". Open this file in the studio to make one',
    );
  },
};
