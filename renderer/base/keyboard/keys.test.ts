import { expect, it } from "vitest";
import { describeKeys, matchesKeys } from "./keys";

const press = (key, code, held = "") => ({
  key,
  code,
  ctrlKey: held.includes("ctrl"),
  metaKey: held.includes("meta"),
  altKey: held.includes("alt"),
  shiftKey: held.includes("shift"),
});

it("takes Ctrl for Mod, and Cmd on macOS", () => {
  expect(matchesKeys(press("s", "KeyS", "ctrl"), "Mod+S", false)).toBe(true);
  expect(matchesKeys(press("s", "KeyS", "ctrl"), "Mod+S", true)).toBe(false);
  expect(matchesKeys(press("s", "KeyS", "meta"), "Mod+S", true)).toBe(true);
  expect([describeKeys("Mod+Shift+Z", false), describeKeys("Mod+Shift+Z", true)]).toEqual([
    "Ctrl+Shift+Z",
    "⌘⇧Z",
  ]);
});

it("tells a letter from the same with Shift", () => {
  expect(matchesKeys(press("U", "KeyU", "shift"), "U", false)).toBe(false);
  expect(matchesKeys(press("U", "KeyU", "shift"), "Shift+U", false)).toBe(true);
});

it("follows the layout where it is Latin, and the key's place where it is not", () => {
  expect(matchesKeys(press("z", "KeyW", "ctrl"), "Mod+Z", false)).toBe(true);
  expect(matchesKeys(press("я", "KeyZ", "ctrl"), "Mod+Z", false)).toBe(true);
  expect(matchesKeys(press("Dead", "KeyN", "alt"), "Alt+N", true)).toBe(true);
});

it("leaves AltGr characters alone, unless the shortcut is that very sign", () => {
  expect(matchesKeys(press("ś", "KeyS", "ctrl alt"), "Mod+S", false)).toBe(false);
  expect(matchesKeys(press("€", "KeyE", "ctrl alt"), "E", false)).toBe(false);
  expect(matchesKeys(press("[", "Digit8", "ctrl alt"), "[", false)).toBe(true);
});

it("Option changes what a sign types on macOS, so its place counts", () => {
  const held = { ctrlKey: false, metaKey: false, altKey: true, shiftKey: false };
  expect(matchesKeys({ ...held, key: "≥", code: "Period" }, "Alt+.", true)).toBe(true);
  expect(matchesKeys({ ...held, key: "≥", code: "Period" }, "Alt+,", true)).toBe(false);
});

it("Ctrl with Alt is a shortcut only where it is not AltGr", () => {
  const held = { key: "=", code: "Equal", ctrlKey: true, metaKey: false, altKey: true, shiftKey: false };
  const meanings = (isAltGraph) =>
    ["Mod+Alt+=", "="].filter((keys) =>
      matchesKeys({ ...held, getModifierState: () => isAltGraph }, keys, false),
    );
  expect([meanings(false), meanings(true)]).toEqual([["Mod+Alt+="], ["="]]);
});
