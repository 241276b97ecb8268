import { expect, test } from "vitest";
import { caveat, obstacle, usualProcessor } from "./systems";

test("only a macOS game on Windows cannot be built, and the refusal says what to do", () => {
  expect(obstacle("mac", "win32")).toMatch(/Export it on macOS or Linux/);
  expect([obstacle("mac", "linux"), obstacle("linux", "win32")]).toEqual([undefined, undefined]);
});

test("a game is for x64, but for Apple silicon where it can be signed", () => {
  expect(usualProcessor("mac", "darwin")).toBe("arm64");
  expect(usualProcessor("mac", "linux")).toBe("x64");
  expect([usualProcessor("win", "darwin"), usualProcessor("linux", "linux")]).toEqual(["x64", "x64"]);
});

test("a game for Apple silicon that is made elsewhere says how to sign it", () => {
  expect(caveat("mac", "arm64", "linux")).toMatch(/codesign/);
  expect([caveat("mac", "arm64", "darwin"), caveat("mac", "x64", "linux")]).toEqual([undefined, undefined]);
});
