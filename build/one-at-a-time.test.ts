import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test, vi } from "vitest";
import { makeFolder } from "../tests/support/project";
import { oneAtATime } from "./one-at-a-time.mjs";

/** Another process, which is at the job until its input ends. */
async function startRival(locks) {
  const code = `import { text } from "node:stream/consumers";
    import { oneAtATime } from ${JSON.stringify(new URL("one-at-a-time.mjs", import.meta.url))};
    await oneAtATime("build", () => { console.log("begun"); return text(process.stdin); }, process.argv[1]);`;
  const rival = spawn(process.execPath, ["--input-type=module", "--eval", code, locks]);
  onTestFinished(() => void rival.kill("SIGKILL"));
  await once(rival.stdout, "data");
  return rival;
}

test.each([
  ["finishes", (rival) => rival.stdin.end()],
  ["is killed", (rival) => rival.kill("SIGKILL")],
])("a job waits until the process that is at it %s", async (_, end) => {
  const locks = makeFolder();
  const rival = await startRival(locks);
  const notice = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => notice.mockRestore());

  const work = vi.fn();
  const waiting = oneAtATime("build", work, locks);
  await expect.poll(() => notice).toHaveBeenCalledWith(`Waiting for the build in process ${rival.pid}…`);
  expect(work).not.toHaveBeenCalled();

  end(rival);
  await waiting;
  expect(work).toHaveBeenCalledOnce();
});
