import { writeFileSync } from "node:fs";
import type { Step } from "../step";

const GRAPHICS = ["blit/kernel", "blit/blend", "paint/turn"].map((name) => `engine/graphics/${name}`);
const RESAMPLER = "engine/audio/mixer/resample";

// With no runtime and no static data, the whole memory is the engine's to lay out.
// Level 3 would fold the kernel's specialised loops back into one that tests its mode on every row.
const FLAGS =
  "--optimizeLevel 2 --enable simd --runtime stub --importMemory --noExportMemory --noAssert".split(" ");

async function compile(source: string): Promise<Uint8Array> {
  // The compiler takes a second to load, which a build with nothing to do should not pay.
  const { main } = await import("assemblyscript/asc");

  let binary: Uint8Array | undefined;
  const { error, stderr } = await main([source, "--outFile", "kernel.wasm", ...FLAGS], {
    writeFile(_name, contents) {
      if (typeof contents !== "string") binary = contents;
    },
  });
  if (error || !binary) throw new Error(`${source} did not compile:\n${stderr}`);
  return binary;
}

/** The AssemblyScript kernels, each in a module beside its source, so that every bundle carries them inline. */
export const kernels: Step = {
  name: "kernels",
  inputs: [...GRAPHICS, RESAMPLER].map((name) => `${name}.as.ts`),
  output: `${RESAMPLER}.generated.ts`,
  async run() {
    for (const name of GRAPHICS) {
      // Unlike base64, hexadecimal keeps repeats in step, so that a page compresses well.
      const hex = Buffer.from(await compile(`${name}.as.ts`)).toString("hex");
      writeFileSync(`${name}.generated.ts`, `export function wasmHex(): string { return "${hex}"; }\n`);
    }

    // A worklet has no atob.
    const bytes = await compile(`${RESAMPLER}.as.ts`);
    writeFileSync(`${RESAMPLER}.generated.ts`, `export const WASM_BYTES: number[] = [${bytes}];\n`);
  },
};
