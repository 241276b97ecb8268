import type { KindOfAsset } from "../document/kind-of-asset";
import { framesOfSprite } from "../foreign/as-asset";

export const IMAGE_KIND: KindOfAsset<"image"> = {
  section: "images",
  fromForeign: ({ content }) =>
    content.holds === "pictures" ? framesOfSprite(content.sprite)[0].picture : undefined,
};
