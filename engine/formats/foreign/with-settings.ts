// What a foreign file holds, as the wad's settings for one asset ask for it.
import type { FrameData, PictureData } from "../../base/game-data";
import { quoted, suggestion } from "../../problems/wording";
import type { AssetSettings } from "../wad/asset-settings";
import { ownColors, type Pictures } from "./as-asset";
import type { ForeignContent } from "./foreign-format";
import { refusal } from "./refusals";

/** Frames and pictures that were shared still are. */
function inOwnColors(content: Pictures): Pictures {
  const pictures = new Map<PictureData, PictureData>();
  const frames = new Map<FrameData, FrameData>();
  function convert(frame: FrameData): FrameData {
    const picture = pictures.get(frame.picture) ?? ownColors(content, frame.picture);
    const converted = frames.get(frame) ?? { ...frame, picture };
    pictures.set(frame.picture, picture);
    frames.set(frame, converted);
    return converted;
  }

  const { timeline, animations } = content.sprite;
  const sprite = {
    ...content.sprite,
    ...(timeline && { timeline: timeline.map(convert) }),
    animations: animations.map((animation) => ({ ...animation, frames: animation.frames.map(convert) })),
  };
  return { ...content, sprite, opaque: false };
}

export function refuseLevel(path: string, level: string): never {
  throw refusal(
    { path },
    `only an LDtk project has levels, so there is no level ${quoted(level)} in this file`,
  );
}

/** Throws a ProblemError if the file has no such level. */
export function withSettings(
  content: ForeignContent,
  { level, colors }: AssetSettings,
  path: string,
): ForeignContent {
  if (level === undefined) return colors && content.holds === "pictures" ? inOwnColors(content) : content;
  if (content.holds !== "map" || !content.levels) refuseLevel(path, level);

  const found = content.levels.find(({ name }) => name === level);
  if (found) return { holds: "map", map: found.map };

  const names = content.levels.map(({ name }) => name);
  throw refusal({ path }, `the project has no level ${quoted(level)}. ${suggestion(level, names)}`);
}
