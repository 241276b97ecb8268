// From the stack of an error to the lines that the cart's author wrote.
import { HEADER_LINES } from "../loading/named-function";
import type { ModuleVersion } from "./site";

/** Both count from 1. */
export interface CodePlace {
  file: string;
  line: number;
  column: number;
}

/** A version lives for as long as any of its code can run. */
const scripts = new Map<number, WeakRef<ModuleVersion>>();
const forgetting = new FinalizationRegistry<number>((number) => scripts.delete(number));
let lastScript = 0;

/** The name under which a version's code is to be evaluated. */
export function nameScript(version: ModuleVersion): string {
  scripts.set(++lastScript, new WeakRef(version));
  forgetting.register(version, lastScript);
  return `tortuga-cart-${lastScript}.js`;
}

const decoded = new WeakMap<object, number[]>();

function placeIn({ id, source }: ModuleVersion, row: number, column: number): CodePlace {
  let offset = 0;
  for (let passed = 1; passed < row; passed++) offset = source.code.indexOf("\n", offset) + 1;
  offset += column - 1;

  const steps: number[] = decoded.get(source) ?? JSON.parse(`[${source.places}]`);
  decoded.set(source, steps);

  const place = { file: id, line: 0, column: 0 };
  for (let [index, at] = [0, steps[0]]; at <= offset; index += 3, at += steps[index]) {
    place.line += steps[index + 1];
    place.column += steps[index + 2];
  }
  return place;
}

/** Innermost first. Packages, and the compiler's own code, are left out. */
export function livePlaces(error: unknown): CodePlace[] {
  const stack = error instanceof Error ? String(error.stack) : "";
  return [...stack.matchAll(/tortuga-cart-(\d+)\.js:(\d+):(\d+)\)?$/gm)]
    .flatMap(([, script, row, column]) => {
      const version = scripts.get(Number(script))?.deref();
      return version ? placeIn(version, Number(row) - HEADER_LINES, Number(column)) : [];
    })
    .filter(({ line }) => line > 0);
}

/** The platform quotes code in its messages, and here that is the compiled code. */
export function asWritten(message: string): string {
  return message
    .replace(/\$\$is_([\w$]+)\(\.\.\.\)/g, "$1")
    .replace(/\$\$g\.([\w$]+?)\$\d+\b/g, "$1")
    .replace(/(\$\$(?:[mug]|[si]\d+|up)\.)+(\$\$_)?/g, "")
    .replace(/\$\$(t|this)\b/g, "this")
    .replace(/\[\$\$p\d+_([\w$]+)\]/g, ".#$1")
    .replace(/\(0 ?, ?([\w$]+)\)/g, "$1");
}
