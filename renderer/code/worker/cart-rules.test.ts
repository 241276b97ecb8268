import { expect, test } from "vitest";
import { CART_GLOBALS, compilerOptions } from "../../../electron/host/check/compiler-options";
import { COMPILER_OPTIONS, GLOBALS } from "./cart-rules";

test("the editor checks a cart by the same rules as tortuga check", () => {
  // The editor finds the engine as a package instead.
  expect(COMPILER_OPTIONS).toEqual({ ...compilerOptions("typings"), paths: undefined });
  expect(GLOBALS).toBe(CART_GLOBALS);
});
