// The process that packs one desktop game. It works in a temporary folder, which goes however it ends.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { explained, messageOf } from "../../../failures";
import { onEndRequested } from "../../../signals";
import type { Job, Report } from "../job";
import { buildApp } from "./build-app";
import { checkDestination, place } from "./placement";
import { checkRuntime } from "./runtime";

function report(message: Report): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}

async function pack(job: Job): Promise<number> {
  checkDestination(job.destination);
  if (job.electronDist) checkRuntime(job.electronDist, job);

  const scratch = realpathSync(mkdtempSync(path.join(os.tmpdir(), `tortuga-export-${process.pid}-`)));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }));

  const app = await buildApp(job, scratch, (step) => void report({ step }));
  await report({ step: "Moving the app into place" });
  return place(app, job.destination);
}

onEndRequested(() => process.exit(1));
process.on("disconnect", () => process.exit(1));

process.once("message", async (job: Job) => {
  const outcome = await pack(job).then(
    (size) => ({ size }),
    (error) => ({ failure: messageOf(explained(error, `write ${job.destination}`)) }),
  );
  await report(outcome);
  process.exit(0);
});
