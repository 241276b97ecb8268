import { soundOfAsset } from "../../../engine/audio/sound-data";
import type { AssetKind, GameData } from "../../../engine/base/game-data";

/** What a game shows of the parts of the engine that it needs. A doubt counts as a yes. */
export interface Signs {
  /** Whether its code has any of these words, as a name or in a string. */
  mentions(...words: string[]): boolean;
  /** Whether any of them may be a key that it gives a value to, as in an object of options. */
  sets(...keys: string[]): boolean;
  /** Whether it asks about a button of anything but the mouse or the keys. */
  readsButtons: boolean;
  /** Whether its screen is. */
  isRgba: boolean;
  has(kind: AssetKind): boolean;
  hasCodec(codec: string): boolean;
}

/** Such as `screen["fill" + shape]`, which may name anything. */
const BUILT_NAME = /\[[^\]\n]*(["'`]\s*\+|\+\s*["'`]|\$\{)[^\]\n]*\]\s*(\(|:|=[^=]|\.\w+\()/;

/** Any word but a call, and any but a property that is only read. */
const KEY = /(?<![.\w])\w+\b(?!\s*\()|(?<=\.)\w+(?=\s*[-+*/?|&]*=[^=])/g;

/** `code` is the cart, with whatever it imports from the engine. */
export function signsOf(code: string, { assets, settings }: GameData): Signs {
  const sounds = assets.flatMap((asset) => soundOfAsset(asset) ?? []);
  const [words, keys] = [new Set(code.match(/\w+/g)), new Set(code.replaceAll("...", " ").match(KEY))];
  const mayNameAnything = BUILT_NAME.test(code);

  return {
    mentions: (...wanted) => mayNameAnything || wanted.some((word) => words.has(word)),
    sets: (...wanted) => mayNameAnything || wanted.some((key) => keys.has(key)),
    readsButtons: /(?<!(mouse|keys)\.)\b(pressed|justPressed|justReleased)\b|\bdirection\(/.test(code),
    isRgba: settings.color === "rgba",
    has: (kind) => assets.some((asset) => asset.kind === kind),
    hasCodec: (codec) => sounds.some((sound) => sound.type === "recording" && sound.codec === codec),
  };
}
