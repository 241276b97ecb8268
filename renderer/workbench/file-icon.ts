import {
  AudioWaveform,
  FileCode,
  FileText,
  Film,
  Ghost,
  Grid2x2,
  ImageIcon,
  type LucideIcon,
  Map as MapIcon,
  Music,
  Package,
  Palette,
  Sparkles,
} from "lucide-react";
import type { AssetKind } from "../../engine/console/game-data";
import { isSource } from "../project/paths";
import { kindOf } from "../project/store";

export const ASSET_ICONS: Record<AssetKind, LucideIcon> = {
  sprite: Ghost,
  tile: Grid2x2,
  map: MapIcon,
  palette: Palette,
  image: ImageIcon,
  sound: AudioWaveform,
  shader: Sparkles,
  video: Film,
};

export function fileIcon(path: string): LucideIcon {
  const kind = kindOf(path);
  if (path.endsWith(".song")) return Music;
  if (kind !== "text") return ASSET_ICONS[kind];
  if (path.endsWith(".wad")) return Package;
  return isSource(path) ? FileCode : FileText;
}
