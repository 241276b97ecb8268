import type { KindOfAsset } from "../document/kind-of-asset";

export const VIDEO_KIND: KindOfAsset<"video"> = {
  section: "videos",
  fromForeign: ({ content }) => (content.holds === "video" ? content.video : undefined),
};
