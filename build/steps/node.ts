import type { Step } from "../step";

export const node: Step = { name: "node", inputs: [], output: "package.json", async run() {} };
