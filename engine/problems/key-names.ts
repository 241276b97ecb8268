// The names that a keyboard can report, for telling an author of one that never will be. No export has them.
import { listed, nearestName, quoted } from "./wording";

const numbered = (name: string, from: number, to: number): string[] =>
  Array.from({ length: to - from + 1 }, (_, index) => name + (from + index));
const prefixed = (prefix: string, words: string): string[] => words.split(" ").map((word) => prefix + word);
const bothSides = (name: string): string[] => prefixed(name, "Left Right");

/** The values of `KeyboardEvent.code`. */
const CODES = new Set([
  ...[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => `Key${letter}`),
  ...numbered("Digit", 0, 9),
  ...numbered("Numpad", 0, 9),
  ...numbered("F", 1, 24),
  ...numbered("Lang", 1, 5),
  ...["Shift", "Control", "Alt", "Meta", "Bracket"].flatMap(bothSides),
  ...prefixed("Arrow", "Up Down Left Right"),
  ...prefixed("Intl", "Backslash Ro Yen"),
  ...prefixed("Numpad", "Add Subtract Multiply Divide Decimal Enter Equal Comma ParenLeft ParenRight"),
  ...prefixed("AudioVolume", "Up Down Mute"),
  ...prefixed("Browser", "Back Forward Favorites Home Refresh Search Stop"),
  ...prefixed("Launch", "App1 App2 Mail"),
  ...prefixed("Media", "PlayPause Select Stop TrackNext TrackPrevious"),
  ...prefixed("", "Space Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown"),
  ...prefixed("", "Backquote Minus Equal Backslash Semicolon Quote Comma Period Slash"),
  ...prefixed(
    "",
    "CapsLock NumLock ScrollLock PrintScreen Pause ContextMenu Help Fn Convert NonConvert KanaMode",
  ),
  ...prefixed("", "Again Copy Cut Paste Find Open Props Select Undo Eject Power Sleep WakeUp"),
]);

/** What people call keys, in lower case. */
const NICKNAMES = new Map(
  Object.entries({
    " ": "Space",
    spacebar: "Space",
    esc: "Escape",
    return: "Enter",
    del: "Delete",
    ins: "Insert",
    ctrl: "Control",
    option: "Alt",
    altgr: "AltRight",
    cmd: "Meta",
    command: "Meta",
    win: "Meta",
    "`": "Backquote",
    "~": "Backquote",
    "-": "Minus",
    "=": "Equal",
    "+": "Equal",
    plus: "Equal",
    "[": "BracketLeft",
    "]": "BracketRight",
    "\\": "Backslash",
    ";": "Semicolon",
    "'": "Quote",
    ",": "Comma",
    ".": "Period",
    "/": "Slash",
  }),
);

function meantBy(name: string): string[] {
  const word = (NICKNAMES.get(name.toLowerCase()) ?? name).toLowerCase();
  const spellings = ["", "key", "digit", "arrow"].map((prefix) => prefix + word).concat(bothSides(word));
  const wanted = new Set(spellings.map((spelling) => spelling.toLowerCase()));
  const found = [...CODES].filter((code) => wanted.has(code.toLowerCase()));
  const nearest = nearestName(name, CODES);
  return found.length === 0 && nearest ? [nearest] : found;
}

/** Says what is wrong with the name of a key, if anything is. */
export function keyNameFault(name: string): string | undefined {
  if (CODES.has(name)) return undefined;

  const meant = meantBy(name);
  const advice =
    meant.length > 0
      ? `Use ${listed(meant.map(quoted))}`
      : 'Keys are named for their places, such as "KeyQ", "Digit1" and "Space"';
  return `no key is called ${quoted(name)}, so it is never pressed. ${advice}`;
}

/** Gives a function to be told each name that a cart asks about, which warns once of each wrong one. */
export function keyNameChecker(warn: (message: string) => void): (name: unknown) => void {
  const seen = new Set<unknown>();

  return (name) => {
    // Only text can have been meant as a name. An unbound key is often "" or undefined.
    if (typeof name !== "string" || name === "" || seen.has(name)) return;

    seen.add(name);
    const fault = keyNameFault(name);
    if (fault) warn(fault);
  };
}
