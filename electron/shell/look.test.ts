import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { lookIn, THEME_COLORS } from "./look";

vi.mock("electron", () => import("../../tests/support/electron-stand-in"));

test("the window's controls have the colours of the page's themes", () => {
  const css = readFileSync("renderer/base/ui/theme.css", "utf8");
  const valuesOf = (name) =>
    [...css.matchAll(new RegExp(`--${name}: (#\\w+)`, "g"))].map(([, value]) => value);
  const { dark, light } = THEME_COLORS;

  expect([dark.color, light.color]).toEqual(valuesOf("ground"));
  expect([dark.symbolColor, light.symbolColor]).toEqual(valuesOf("text"));
});

test.each([0, 40, "2", null])("a stored zoom of %j leaves the interface at its usual size", (zoom) => {
  expect(lookIn({ zoom, theme: "sepia" })).toEqual({ zoom: 1, theme: "dark", systemTitleBar: false });
});
