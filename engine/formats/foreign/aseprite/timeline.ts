// Makes a sprite of frames, tags and slices, which an Aseprite file and an exported sheet both have.
import type {
  AnimationData,
  FrameData,
  PictureData,
  Slice,
  SliceData,
  SpriteData,
} from "../../../base/game-data";
import { DEFAULT_FRAME_DURATION } from "../../document/documents";
import type { ForeignFile } from "../foreign-format";
import { allowance } from "./allowance";

/** By their numbers in a file, and as a sheet spells them. */
export const DIRECTIONS = ["forward", "reverse", "pingpong", "pingpong_reverse"] as const;

export interface Tag {
  name: string;
  from: number;
  /** Included. */
  to: number;
  direction: (typeof DIRECTIONS)[number];
  /** 0 is for ever. */
  repeat: number;
}

export interface SliceKeys {
  name: string;
  keys: (Slice & { frame: number })[];
}

export interface Timeline {
  /** The pictures are all one size. */
  frames: { picture: PictureData; milliseconds: number }[];
  tags: readonly Tag[];
  slices: readonly SliceKeys[];
}

const MOST_TAGGED_FRAMES = 1_000_000;

/** Aseprite lets names be empty or used twice, and a cart could not reach those. */
function withUniqueNames<Named extends { name: string }>(
  file: ForeignFile,
  what: string,
  all: readonly Named[],
): Named[] {
  const taken = new Set(all.map(({ name }) => name));
  const lastNumbers = new Map([["", 0]]);

  return all.map((named) => {
    const last = lastNumbers.get(named.name);
    lastNumbers.set(named.name, 1);
    if (last === undefined) return named;

    let number = last + 1;
    const numbered = (): string => `${named.name || what} ${number}`;
    while (taken.has(numbered())) number++;
    lastNumbers.set(named.name, number);
    taken.add(numbered());

    const fault = named.name ? `another ${what} is also called "${named.name}"` : `a ${what} has no name`;
    file.warn(`${fault}, so it goes by "${numbered()}". Rename it in Aseprite`);
    return { ...named, name: numbered() };
  });
}

function animationsOf(file: ForeignFile, tags: readonly Tag[], timeline: FrameData[]): AnimationData[] {
  const takeFrames = allowance(file, MOST_TAGGED_FRAMES, "its tags cover more frames than");

  return withUniqueNames(file, "tag", tags).flatMap(({ name, from, to, direction, repeat }) => {
    const frames = timeline.slice(from, to + 1);
    takeFrames(frames.length);

    if (frames.length === 0 || to >= timeline.length) {
      const outcome = frames.length === 0 ? "is left out" : "ends early";
      file.warn(
        `the tag "${name}" is on frames ${from + 1} to ${to + 1} of ${timeline.length}, so it ${outcome}`,
      );
    }
    if (frames.length === 0) return [];

    const animation: AnimationData = {
      name,
      mode: direction.startsWith("pingpong") ? "pingpong" : "loop",
      frames,
      start: from,
    };
    if (direction.endsWith("reverse")) animation.reverse = true;
    if (repeat > 0) animation.repeat = repeat;
    return [animation];
  });
}

function sliceKeyOf({ frame, bounds, pivot, center }: SliceKeys["keys"][number]): SliceData["keys"][number] {
  if (bounds.width === 0 || bounds.height === 0) return { frame };

  // When only some keys have a centre, the others are saved with an empty one.
  const hasCenter = center && center.width > 0 && center.height > 0;
  return { frame, slice: { bounds, ...(pivot && { pivot }), ...(hasCenter && { center }) } };
}

/** Without tags it has one animation, called `idle` like that of a new sprite. */
export function spriteOf(file: ForeignFile, { frames, tags, slices }: Timeline): SpriteData {
  const { width, height } = frames[0].picture;
  const timeline = frames.map(({ picture, milliseconds }) => ({
    duration: milliseconds > 0 ? Math.max(milliseconds, 1) / 1000 : DEFAULT_FRAME_DURATION,
    picture,
  }));

  const animations = animationsOf(file, tags, timeline);
  if (animations.length === 0) animations.push({ name: "idle", mode: "loop", frames: timeline });

  const sprite: SpriteData = { width, height, animations, timeline };
  if (slices.length === 0) return sprite;

  sprite.slices = withUniqueNames(file, "slice", slices).map(({ name, keys }) => ({
    name,
    keys: keys.map(sliceKeyOf).sort((first, second) => first.frame - second.frame),
  }));
  return sprite;
}
