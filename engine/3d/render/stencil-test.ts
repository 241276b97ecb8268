import type { Stencil, StencilOperation } from "../material";
import { choose } from "./choice";
import { COMPARISONS, passes } from "./comparison";

type Operation = (stored: number, reference: number) => number;

const OPERATIONS: Record<StencilOperation, Operation> = {
  keep: (stored) => stored,
  zero: () => 0,
  replace: (_, reference) => reference,
  invert: (stored) => ~stored,
  increment: (stored) => Math.min(stored + 1, 255),
  decrement: (stored) => Math.max(stored - 1, 0),
  "increment-wrap": (stored) => stored + 1,
  "decrement-wrap": (stored) => stored - 1,
};

function operation(setting: string, name: StencilOperation = "keep"): Operation {
  choose(`stencil.${setting}`, name, Object.keys(OPERATIONS));
  return OPERATIONS[name];
}

/** A material's stencil settings, checked and ready to run. */
export class StencilTest {
  private readonly comparison: number;
  private readonly reference: number;
  private readonly readMask: number;
  private readonly writeMask: number;
  private readonly fail: Operation;
  private readonly depthFail: Operation;
  private readonly pass: Operation;

  constructor(stencil: Stencil) {
    this.comparison = choose("stencil.test", stencil.test ?? "always", COMPARISONS);
    this.reference = (stencil.reference ?? 0) & 255;
    this.readMask = (stencil.readMask ?? 255) & 255;
    this.writeMask = (stencil.writeMask ?? 255) & 255;
    this.fail = operation("fail", stencil.fail);
    this.depthFail = operation("depthFail", stencil.depthFail);
    this.pass = operation("pass", stencil.pass);
  }

  /** Tests and changes one value, and says whether its pixel is to be drawn. */
  run(values: Uint8Array, place: number, depthPassed: boolean): boolean {
    const { reference, readMask, writeMask } = this;
    const stored = values[place];
    const passed = passes(this.comparison, reference & readMask, stored & readMask);

    const change = !passed ? this.fail : depthPassed ? this.pass : this.depthFail;
    values[place] = (stored & ~writeMask) | (change(stored, reference) & writeMask);
    return passed && depthPassed;
  }
}
