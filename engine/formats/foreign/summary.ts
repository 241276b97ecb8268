import type { Recording } from "../../audio/sound-data";
import type { PictureData } from "../../base/game-data";
import { framesOfSprite } from "./as-asset";
import type { FontFile } from "./fonts/font-file";
import type { ForeignReading } from "./foreign-format";

/** FNV-1a: short, and enough to tell in a diff that something changed. */
function checksum(values: Uint8Array | Uint16Array): string {
  let hash = 0x811c9dc5;
  for (const value of values) hash = Math.imul(hash ^ value, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

/** Plain data with each array of pixels or cells as its checksum. */
function withoutPixels(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify(value, (_, part) =>
      part instanceof Uint8Array || part instanceof Uint16Array ? checksum(part) : part,
    ),
  );
}

function summarizeRecording({ rate, channels, frames }: Recording): object {
  return { rate, channels, frames, duration: frames / rate };
}

function summarizeFont(font: FontFile): object {
  if (font.type === "outlines") return { outlines: checksum(font.bytes) };

  const { lineHeight, baseline, characters, kerning, bytes } = font.glyphs;
  const counts = { glyphs: [...characters].length, kerningPairs: Object.keys(kerning).length };
  return { family: font.family, size: font.size, lineHeight, baseline, ...counts, pixels: checksum(bytes) };
}

/** What `tortuga inspect` prints of a foreign file. */
export function summarizeForeign({ format, content }: ForeignReading): unknown {
  if (content.holds === "colors") return { kind: "palette", colors: content.colors };
  if (content.holds === "sound") return { kind: "sound", format, ...summarizeRecording(content.sound) };
  if (content.holds === "video") {
    const { width, height, frameRate, frameCount, sound } = content.video;
    const heard = sound.type === "recording" ? summarizeRecording(sound) : undefined;
    return {
      kind: "video",
      format,
      width,
      height,
      frameRate,
      frameCount,
      duration: frameCount / frameRate,
      sound: heard,
    };
  }
  if (content.holds === "font") return { kind: "font", format, ...summarizeFont(content.font) };
  if (content.holds === "map" && content.levels) {
    const levels = content.levels.map(({ name, map }) => ({ name, ...map }));
    return withoutPixels({ kind: "map", format, levels });
  }
  if (content.holds === "map") return withoutPixels({ kind: "map", format, ...content.map });

  const { timeline: _, animations, ...sprite } = content.sprite;
  const frames = framesOfSprite(content.sprite);
  const numberOf = (picture: PictureData): number => frames.findIndex((frame) => frame.picture === picture);
  return withoutPixels({
    kind: frames.length > 1 || format.startsWith("Aseprite") ? "sprite" : "image",
    format,
    ...sprite,
    color: frames[0].picture.format,
    colors: content.colors,
    frames: frames.map(({ duration, picture }) => ({ duration, pixels: picture.bytes })),
    animations: animations.map((animation) => ({
      ...animation,
      frames: animation.frames.map((frame) =>
        frames.includes(frame) ? frames.indexOf(frame) : numberOf(frame.picture),
      ),
    })),
  });
}
