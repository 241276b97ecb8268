import { writeFileSync } from "node:fs";
import type { Step } from "../step";

const SOURCE = "engine/graphics/blit/kernel.as.ts";
const OUTPUT = "engine/graphics/blit/kernel.generated.ts";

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

/** The AssemblyScript sprite kernel, as base64 in a module, so that every bundle carries it inline. */
export const kernels: Step = {
  name: "kernels",
  inputs: [SOURCE],
  output: OUTPUT,
  async run() {
    const base64 = Buffer.from(await compile(SOURCE)).toString("base64");
    writeFileSync(OUTPUT, `// Built from ${SOURCE}.\nexport const WASM_BASE64: string = "${base64}";\n`);
  },
};
