import type { EditableKindOfAsset } from "../document/kind-of-asset";
import { KAGE_FORMAT } from "./shader-format";

export const SHADER_KIND: EditableKindOfAsset<"shader"> = {
  section: "shaders",
  format: KAGE_FORMAT,
  compile: ({ compiled }) => compiled,
};
