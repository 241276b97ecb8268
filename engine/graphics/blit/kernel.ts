const PAGE_BYTES = 65536;

/** It never grows, and so never detaches a view. Undefined where there is no WebAssembly, or memory has run out. */
export function createMemory(bytes: number): WebAssembly.Memory | undefined {
  try {
    const pages = Math.ceil(bytes / PAGE_BYTES);
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return undefined;
  }
}

/** A compiled AssemblyScript file, which works in a memory that the engine lays out. */
export class KernelCode<Exports> {
  /** Null once compiling has failed, so that it is tried only once. */
  private compiled: WebAssembly.Module | null | undefined;
  private readonly instances = new WeakMap<WebAssembly.Memory, Exports>();

  constructor(private readonly hex: () => string) {}

  /** False where there is no WebAssembly SIMD, a page's policy forbids it, or an export left it out. */
  get isUsable(): boolean {
    try {
      if (this.compiled === undefined) {
        const bytes = Uint8Array.from(this.hex().match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
        this.compiled = new WebAssembly.Module(bytes);
      }
    } catch {
      this.compiled = null;
    }
    return this.compiled !== null;
  }

  on(memory: WebAssembly.Memory): Exports | undefined {
    let exports = this.instances.get(memory);
    if (exports === undefined && this.isUsable && this.compiled) {
      exports = new WebAssembly.Instance(this.compiled, { env: { memory } }).exports as Exports;
      this.instances.set(memory, exports);
    }
    return exports;
  }
}
