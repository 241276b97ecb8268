// `npm run build [STEP...]` builds what has changed into dist/.
import { fileURLToPath } from "node:url";
import { oneAtATime } from "./one-at-a-time.mjs";
import { runIfStale, type Step } from "./step";
import { desktop } from "./steps/desktop";
import { font } from "./steps/font";
import { icons } from "./steps/icons";
import { kernels } from "./steps/kernels";
import { manual } from "./steps/manual";
import { monaco } from "./steps/monaco";
import { node } from "./steps/node";
import { preview } from "./steps/preview";
import { renderer } from "./steps/renderer";
import { typings } from "./steps/typings";
import { worklet } from "./steps/worklet";

const STEPS: Step[] = [
  kernels,
  font,
  worklet,
  typings,
  node,
  desktop,
  icons,
  preview,
  monaco,
  renderer,
  manual,
];

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const chosen = process.argv.slice(2);
await oneAtATime("build", async () => {
  for (const step of STEPS) {
    if (chosen.length === 0 || chosen.includes(step.name)) await runIfStale(step);
  }
});
