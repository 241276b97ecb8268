import type { GameData } from "../../../engine/base/game-data";
import { charactersOfCode } from "../../../engine/formats/font/characters-in-use";
import { loadReaderOf } from "../../../engine/formats/font/face";
import { withGlyphs } from "../../../engine/formats/font/game-fonts";
import type { LoadedProject } from "../../../engine/formats/project/project";
import type { Problem } from "../../../engine/problems/problem";

/** The project's data, with the glyphs that its built code needs in its fonts. */
export async function withFonts(
  { data, fonts }: LoadedProject,
  code: string,
  problems: Problem[],
): Promise<GameData> {
  if (fonts.length === 0) return data;

  for (const { file } of fonts) await loadReaderOf(file);
  return { ...data, assets: withGlyphs(data.assets, fonts, charactersOfCode(code), problems) };
}
