import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { SOUND_FORMAT, scoreOfDocument } from "./sound";

export const SOUND_KIND: EditableKindOfAsset<"sound"> = {
  section: "sounds",
  format: SOUND_FORMAT,
  compile: scoreOfDocument,
  fromForeign: ({ content }) => (content.holds === "sound" ? content.sound : undefined),
};
