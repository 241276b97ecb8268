import { once } from "node:events";
import { readdirSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect, test } from "vitest";
import { startCommand } from "./support/command";
import { apiRequest, secretIn } from "./support/host";
import { makeProject } from "./support/project";

async function start(project: string) {
  const child = startCommand([project, "--browser", "--no-open"]);
  let printed = "";
  child.stdout.on("data", (chunk) => {
    printed += chunk;
  });
  await expect.poll(() => printed).toContain("\n");

  const address = printed.trim();
  const post = (name, input) => fetch(apiRequest(new URL(address).origin, secretIn(address), name, input));
  await post("project.open", { path: project });
  return { child, post, printed: () => printed };
}

test.each(["SIGINT", "SIGTERM"])(
  "browser mode prints its address alone, and ends cleanly on %s",
  async (signal) => {
    const project = makeProject();
    const { child, post, printed } = await start(project);
    const events = await post("events", { window: "one", project });
    await post("cart.build", { project, entry: "main.ts", unsaved: {} });

    child.kill(signal);
    const [stderr, ending] = await Promise.all([text(child.stderr), once(child, "close")]);
    expect([events.status, stderr, ending]).toEqual([200, "", [0, null]]);
    expect(printed()).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/#secret=\w+&project=\S+\n$/);
    expect(readdirSync(path.join(project, ".tortuga/live"))).toEqual([]);
  },
);

test("a second host takes over unsaved edits as soon as the first is killed", async () => {
  const project = makeProject();
  const [first, second] = await Promise.all([start(project), start(project)]);
  const entries = [{ path: "main.ts", text: "unsaved", base: null }];
  const recover = async () => (await second.post("journal.recover", { project, window: "two" })).json();

  const events = await first.post("events", { window: "one", project });
  await first.post("journal.update", { project, window: "one", entries, clean: [] });
  expect([await recover(), events.status]).toEqual([[], 200]);

  first.child.kill("SIGKILL");
  await once(first.child, "close");
  expect(await recover()).toEqual(entries);
});
