// The studio's table of kinds of asset. An editor is listed in the workbench, which loads it.

import {
  AudioWaveform,
  Film,
  Flame,
  Ghost,
  Grid2x2,
  Grid3x3,
  ImageIcon,
  type LucideIcon,
  Map as MapIcon,
  Palette,
  Sparkles,
  Table,
  Type,
} from "lucide-react";
import type { AssetKind } from "../../../engine/base/game-data";
import { LIMITS } from "../../../engine/formats/files/limits";

interface StudioKind {
  icon: LucideIcon;
  /** What the command that makes one calls it, if not by its kind. */
  called?: string;
  /** The name that a new one is offered, if not its kind. */
  firstName?: string;
  /** For a kind whose size is asked when one is made, the longest side. */
  largest?: number;
}

/** In the order of the New menu. */
export const STUDIO_KINDS: Readonly<Record<AssetKind, StudioKind>> = {
  sprite: { icon: Ghost, largest: LIMITS.spriteSide },
  tile: { icon: Grid2x2 },
  tileset: { icon: Grid3x3, firstName: "ground" },
  map: { icon: MapIcon, firstName: "level", largest: LIMITS.mapSide },
  palette: { icon: Palette, firstName: "main" },
  shader: { icon: Sparkles },
  sound: { icon: AudioWaveform, called: "sound effect" },
  particles: { icon: Flame, called: "particle effect", firstName: "sparks" },
  data: { icon: Table, called: "data file" },
  image: { icon: ImageIcon },
  font: { icon: Type },
  video: { icon: Film },
};
