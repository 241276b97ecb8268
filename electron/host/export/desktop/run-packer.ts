import { fork } from "node:child_process";
import { once } from "node:events";
import { Refusal } from "../../failures";
import { installationPath } from "../../installation";
import { withDownloadProxy } from "../../proxy";
import type { Job, Report } from "./job";

/** Inside the studio's app the program is Electron, whose `fs` would take the game's archive for a folder. */
const PLAIN_NODE = { ELECTRON_RUN_AS_NODE: "1", ELECTRON_NO_ASAR: "1" };

/** Runs electron-builder in a process of its own, since it logs, takes over signals and blocks. Gives the app's size in bytes. */
export async function runPacker(
  job: Job,
  systemProxy: string | undefined,
  onStep?: (step: string) => void,
): Promise<number> {
  const packer = fork(installationPath("dist", "desktop", "packer.cjs"), {
    env: { ...withDownloadProxy(process.env, systemProxy), ...PLAIN_NODE },
    execArgv: [],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "pipe", "ipc"],
  });

  const reports: Report[] = [];
  let complaint = "";
  packer.stderr?.on("data", (chunk) => {
    complaint += chunk;
  });
  packer.on("message", (report: Report) => {
    reports.push(report);
    if ("step" in report) onStep?.(report.step);
  });
  // A packer that is gone before it has the job is reported below.
  packer.send(job, () => {});

  const [status, signal] = await once(packer, "close");
  const last = reports.at(-1);
  if (last && "size" in last) return last.size;
  if (last && "failure" in last) throw new Refusal(last.failure);

  const cause = complaint.match(/^\w*Error\b.*/m)?.[0] ?? signal ?? `exit code ${status}`;
  throw new Refusal(`The app was not made, because electron-builder stopped (${cause}).`);
}
