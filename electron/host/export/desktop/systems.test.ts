import { expect, test } from "vitest";
import { obstacle, processorFor } from "./systems";

test("only a macOS game on Windows cannot be built, and the refusal says what to do", () => {
  expect(obstacle("mac", "win32")).toMatch(/Export it on macOS or Linux/);
  expect([obstacle("mac", "linux"), obstacle("linux", "win32")]).toEqual([undefined, undefined]);
});

test("a game is for Arm only when it is for this very system", () => {
  expect(processorFor("mac", "darwin", "arm64")).toBe("arm64");
  expect(processorFor("win", "darwin", "arm64")).toBe("x64");
});
