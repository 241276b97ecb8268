// The engine falls back to JavaScript without a word, so a test of a kernel must show that the kernel ran.
import { onTestFinished } from "vitest";

/** How often each function of the WebAssembly that is started from now on has been called, by its name. */
export function countKernelCalls(): Record<string, number> {
  const calls: Record<string, number> = {};
  const { Instance } = WebAssembly;

  function counted([name, kernel]) {
    function call(...numbers: number[]) {
      calls[name] = (calls[name] ?? 0) + 1;
      return kernel(...numbers);
    }
    return [name, call];
  }

  // A spy would keep every instance, and with it its memory.
  WebAssembly.Instance = new Proxy(Instance, {
    construct: (_, [module, imports]) => ({
      exports: Object.fromEntries(Object.entries(new Instance(module, imports).exports).map(counted)),
    }),
  });
  onTestFinished(() => {
    WebAssembly.Instance = Instance;
  });
  return calls;
}
