import type { Step } from "../step";

export const renderer: Step = { name: "renderer", inputs: [], output: "package.json", async run() {} };
