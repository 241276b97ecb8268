import { FileCode, FileText, type LucideIcon, Music, Package } from "lucide-react";
import { isSource } from "../../../engine/formats/files/project-paths";
import { kindOf } from "../../model/project/store";
import { STUDIO_KINDS } from "./studio-kinds";

export function fileIcon(path: string): LucideIcon {
  const kind = kindOf(path);
  if (path.endsWith(".song")) return Music;
  if (kind !== "text") return STUDIO_KINDS[kind].icon;
  if (path.endsWith(".wad")) return Package;
  return isSource(path) ? FileCode : FileText;
}
