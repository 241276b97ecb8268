import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { PARTICLES_FORMAT } from "./particles";

export const PARTICLES_KIND: EditableKindOfAsset<"particles"> = {
  section: "particles",
  format: PARTICLES_FORMAT,
  compile: ({ preview, layers }) => ({ preview, layers }),
};
