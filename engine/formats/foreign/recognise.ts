// Tells which program a file is from, by its content. It is apart from the readers, so the studio's page can ask cheaply.
import type { AssetKind } from "../../base/game-data";

interface Signs {
  /** What it is when nothing says otherwise. */
  kind: AssetKind;
  /** They decide only where the content says nothing, as in a file that is cut short. */
  extensions: readonly string[];
  /** `start` is the file's first bytes as they are, and `text` the same as ASCII text. */
  shows(start: string, text: string, whole: () => string): boolean;
}

const SIGNS = {
  Aseprite: {
    kind: "sprite",
    extensions: [".aseprite", ".ase"],
    shows: (start) => start.slice(4, 6) === "\xe0\xa5",
  },
  PNG: { kind: "image", extensions: [".png"], shows: (start) => start.startsWith("\x89PNG") },
  JPEG: { kind: "image", extensions: [".jpg", ".jpeg"], shows: (start) => start.startsWith("\xff\xd8\xff") },
  GIF: { kind: "sprite", extensions: [".gif"], shows: (start) => /^GIF8[79]a/.test(start) },
  // It comes before Tiled, as it has "tilesets" too.
  LDtk: {
    kind: "map",
    extensions: [".ldtk"],
    shows: (_, text, whole) =>
      text.startsWith("{") && /"jsonVersion"\s*:/.test(whole()) && /"defs"\s*:/.test(whole()),
  },
  Tiled: {
    kind: "map",
    extensions: [".tmx", ".tmj"],
    shows: (_, text, whole) =>
      /^<[?!m][\s\S]*<?map\s[^>]*=/.test(text) || (text.startsWith("{") && /"tilesets"\s*:/.test(whole())),
  },
  "Aseprite sheet": {
    kind: "sprite",
    extensions: [],
    shows: (_, text, whole) =>
      text.startsWith("{") && /"frames"\s*:/.test(whole()) && /"frame"\s*:/.test(whole()),
  },
  "GIMP palette": { kind: "palette", extensions: [".gpl"], shows: (_, text) => /^GIMP Palette/i.test(text) },
  "JASC palette": { kind: "palette", extensions: [".pal"], shows: (_, text) => /^JASC-PAL/i.test(text) },
  "Paint.NET palette": { kind: "palette", extensions: [], shows: (_, text) => /^;.*paint\.net/i.test(text) },
  "hex palette": { kind: "palette", extensions: [".hex"], shows: () => false },
  OpenType: {
    kind: "font",
    extensions: [".ttf", ".otf", ".ttc", ".woff", ".woff2"],
    shows: (start) =>
      ["\0\x01\0\0\0", "OTTO\0", "ttcf\0", "wOFF\0", "wOF2\0", "wOFFO", "wOF2O"].includes(start.slice(0, 5)),
  },
  BDF: { kind: "font", extensions: [".bdf"], shows: (_, text) => /^STARTFONT \d/.test(text) },
  BMFont: {
    kind: "font",
    extensions: [".fnt"],
    shows: (start, text) =>
      start.startsWith("BMF\x03") ||
      /^info +face=/.test(text) ||
      /^(<[?!][^>]*>\s*){0,8}<font>\s*<info\s/.test(text),
  },
  WAV: { kind: "sound", extensions: [".wav"], shows: (start) => /^RIFF....WAVE/s.test(start) },
  "Ogg Vorbis": {
    kind: "sound",
    extensions: [".ogg", ".oga", ".opus"],
    shows: (start) => start.startsWith("OggS\0"),
  },
  MP3: {
    kind: "sound",
    extensions: [".mp3", ".mp2"],
    shows: (start) =>
      (start.startsWith("ID3") && start[4] === "\0") || /^\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd]/.test(start),
  },
  "other sound": {
    kind: "sound",
    extensions: [".flac", ".m4a", ".aac", ".aif", ".aiff", ".wma"],
    shows: (start) => /^(fLaC|FORM....AIF|....ftypM4A)/s.test(start),
  },
  "MPEG-1": {
    kind: "video",
    // Its reader says how to convert the others.
    extensions: [".mpg", ".mpeg", ".m1v", ".mp4", ".mov", ".webm", ".mkv", ".avi"],
    shows: (start) => start.startsWith("\0\0\x01\xba") || start.startsWith("\0\0\x01\xb3"),
  },
} satisfies Record<string, Signs>;

export type ForeignFormatName = keyof typeof SIGNS;

const FORMATS = Object.entries(SIGNS) as [ForeignFormatName, Signs][];
const SNIFFED_BYTES = 2048;

/** Enough to see ASCII through any byte-order mark and either UTF-16. */
function asAscii(bytes: Uint8Array): string {
  return new TextDecoder("latin1")
    .decode(bytes)
    .replace(/[^\t\n\r -~]/g, "")
    .trimStart();
}

function byExtension(path: string): ForeignFormatName | undefined {
  return FORMATS.find(([, { extensions }]) =>
    extensions.some((extension) => path.toLowerCase().endsWith(extension)),
  )?.[0];
}

/** Undefined for one of our own formats. `kind` is what the wad says the file is, if it says. */
export function foreignFormatOf(
  bytes: Uint8Array,
  path: string,
  kind?: AssetKind,
): ForeignFormatName | undefined {
  // Data may well have keys such as "frames" and "tilesets" of its own.
  if (kind === "data") return undefined;

  const head = bytes.subarray(0, SNIFFED_BYTES);
  const [start, text] = [String.fromCharCode(...head.subarray(0, 12)), asAscii(head)];
  let whole: string | undefined;

  if (kind === "video" && start.startsWith("OggS")) return "MPEG-1";
  const shown = FORMATS.find(([, { shows }]) => shows(start, text, () => (whole ??= asAscii(bytes))))?.[0];
  // The two bytes that start an MP3's frame are too slight a sign to overrule the wad.
  const isSlight = shown === "MP3" && start[0] === "\xff" && kind !== undefined && kind !== "sound";
  if (shown && !isSlight) return shown;

  // A list of colours has no mark of its own, and a tile typed in rows looks just like one.
  const mayBePalette = kind === "palette" || (kind === undefined && /\.txt$/i.test(path));
  if (mayBePalette && /^(;.*\s+)*[\da-f]{8}\s*$/im.test(text) && !text.includes(","))
    return "Paint.NET palette";

  const named = byExtension(path);
  if (kind === "font") return named ?? "OpenType";
  if (kind === "image") return named ?? "PNG";
  if (kind === "video") return "MPEG-1";

  // The wad's section decides, so text of ours may go by any name.
  const isOurs =
    kind !== undefined && named !== undefined && SIGNS[named].kind !== kind && text.length > head.length / 2;
  return isOurs || (named === "JASC palette" && text.includes(",")) ? undefined : named;
}

export function usualKindOf(format: ForeignFormatName): AssetKind {
  return SIGNS[format].kind;
}

/** What a file of this name usually is, when its content has not been read. */
export function foreignKindOfFile(path: string): AssetKind | undefined {
  const format = byExtension(path);
  return format && usualKindOf(format);
}
