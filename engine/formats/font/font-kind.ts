import type { FontData } from "../../graphics/text/font-data";
import type { KindOfAsset } from "../document/kind-of-asset";

/** A font as it is loaded. Its glyphs depend on the whole game, and `withGlyphs` puts them in. */
export const NO_GLYPHS: FontData = {
  lineHeight: 11,
  baseline: 9,
  characters: "",
  boxes: [],
  bytes: new Uint8Array(),
  kerning: {},
};

export const FONT_KIND: KindOfAsset<"font"> = {
  section: "fonts",
  fromForeign: ({ content }) => (content.holds === "font" ? NO_GLYPHS : undefined),
};
