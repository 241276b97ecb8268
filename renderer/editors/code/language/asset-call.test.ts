import { expect, test } from "vitest";
import { escapeString } from "../../../../engine/formats/references/code-strings";
import { assetCallAtEnd } from "./asset-call";

test("finds the asset's name that a line ends inside", () => {
  expect(assetCallAtEnd('game.assets.sprite("he')).toEqual({ kind: "sprite", quote: '"', typed: "he" });
  expect(assetCallAtEnd("f(assets.map('a'), assets.tile( '")).toEqual({
    kind: "tile",
    quote: "'",
    typed: "",
  });
});

test("finds nothing after the name, or in another call", () => {
  expect(assetCallAtEnd('game.assets.sprite("hero").frame("')).toBeUndefined();
  expect(assetCallAtEnd('rows.map("')).toBeUndefined();
});

test("a name that is a quote or a backslash is escaped", () => {
  expect(['"', "'", "\\"].map((name) => escapeString(name, '"'))).toEqual(['\\"', "'", "\\\\"]);
});
