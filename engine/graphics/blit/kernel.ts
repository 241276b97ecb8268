import { WASM_BASE64 } from "./kernel.generated";

const PAGE_BYTES = 65536;

/** An instance of kernel.as.ts with a memory of its own, which never grows and so never detaches a view. */
export interface Kernel {
  buffer: ArrayBuffer;
  drawQueue(end: number, pixels: number, stride: number): void;
}

/** Null once compiling has failed, so that it is tried only once. */
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(WASM_BASE64), (letter) => letter.charCodeAt(0)));
  } catch {
    return null;
  }
}

/** Undefined where there is no WebAssembly SIMD, a page's policy forbids it, or memory has run out. */
export function createKernel(bytes: number): Kernel | undefined {
  if (compiled === undefined) compiled = compile();
  if (compiled === null) return undefined;

  try {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
    return { buffer: memory.buffer, drawQueue: exports.drawQueue as Kernel["drawQueue"] };
  } catch {
    return undefined;
  }
}
