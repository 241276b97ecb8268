import { type KeyPress, matchesKeys } from "../../base/keyboard/keys";

export const GAME_KEYS = {
  play: "F5",
  leave: "Shift+F5",
  pause: "F6",
  restart: "Mod+R",
  takeBack: "Mod+F5",
  fps: "F7",
  pipeline: "Shift+F7",
  palette: "Mod+F7",
  stepBack: "Shift+F10",
  stepForward: "F10",
  slowMotion: "Shift+F6",
  takeOver: "Mod+F6",
  loop: "F4",
  checkpoint: "Shift+F4",
  screenshot: "F8",
  gif: "F9",
  fill: "Shift+F11",
  popOut: "Mod+F11",
  fold: "Mod+B",
};

/** The frame is not trusted, so none of these may delete, discard or close any of the user's work. */
const FORWARDED = [
  ...Object.values(GAME_KEYS),
  "Mod+S",
  "Mod+Shift+S",
  "Mod+K",
  "Mod+Shift+P",
  "Mod+P",
  "Mod+E",
  "Mod+,",
];

/** Whether the keys belong to the studio even while the game has the keyboard. */
export function isStudioShortcut(press: KeyPress): boolean {
  return FORWARDED.some((keys) => matchesKeys(press, keys));
}
