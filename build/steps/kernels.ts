import type { Step } from "../step";

export const kernels: Step = { name: "kernels", inputs: [], output: "package.json", async run() {} };
