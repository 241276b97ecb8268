import type { Step } from "../step";

export const preview: Step = { name: "preview", inputs: [], output: "package.json", async run() {} };
