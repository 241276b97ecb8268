import * as scene from "../3d/index";
import * as color from "../color/index";
import * as globals from "../console/cart-globals";
import * as tortuga from "../index";
import * as kit from "../kit/index";
import * as procedural from "../procedural/index";
import * as video from "../video/index";
import type { EntryPoint } from "./entry-points";
import { HEADER_LINES, namedFunction } from "./named-function";

/** What a built cart may require, by module name. */
export const CART_MODULES: Readonly<Record<EntryPoint, object>> = {
  tortuga,
  "tortuga/3d": scene,
  "tortuga/color": color,
  "tortuga/kit": kit,
  "tortuga/procedural": procedural,
  "tortuga/video": video,
  "tortuga/internal/globals": globals,
};

/** What stack traces and debuggers call the cart's code. */
export const CART_FILE = "tortuga-cart.js";

/** What the cart knows as `console`. */
export type CartConsole = Partial<typeof console>;

/** A place in a built cart's code. Lines count from 1 and columns from 0, as in source maps. */
export interface CartFrame {
  line: number;
  column: number;
}

/** Evaluates a built cart afresh, and returns its default export. */
export function loadCart(code: string, console: CartConsole): unknown {
  const module: { exports: { default?: unknown } } = { exports: {} };
  const run = namedFunction(CART_FILE, ["module", "exports", "require", "console"], code);

  run(module, module.exports, requireModule, console);
  return module.exports?.default;
}

function requireModule(name: string): object {
  if (!Object.hasOwn(CART_MODULES, name)) {
    throw new Error(`There is no module "${name}". The engine is imported from "tortuga".`);
  }
  return CART_MODULES[name as EntryPoint];
}

/** The frames of an error's stack that lie in the cart's code, innermost first. */
export function cartFrames(error: unknown): CartFrame[] {
  const stack = error instanceof Error ? String(error.stack) : "";
  const places = stack.matchAll(new RegExp(`${CART_FILE}:(\\d+):(\\d+)\\)?$`, "gm"));

  return [...places].map(([, line, column]) => ({
    line: Number(line) - HEADER_LINES,
    column: Number(column) - 1,
  }));
}
