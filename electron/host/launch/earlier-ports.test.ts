import { statSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { apiRequest, openProject } from "../../../tests/support/host";
import { makeFolder } from "../../../tests/support/project";
import { listen } from "./browser-mode";

async function launch(home) {
  const built = makeFolder({
    "renderer/index.html": "studio",
    "renderer/handover.html": "handover",
    "renderer/studio.js": "",
  });
  const opened = await openProject({}, { home, built });
  const { origin, close } = await listen(opened.host, 0);
  onTestFinished(close);
  return {
    ...opened,
    origin,
    close,
    handover: await opened.call("handover.begin", { project: opened.root }),
  };
}

test("an earlier launch's port serves the handover page alone, to this launch alone, until the page has done", async () => {
  const home = makeFolder();
  const first = await launch(home);
  await first.close();
  const second = await launch(home);
  expect(second.handover).toMatchObject({ origins: [first.origin], key: first.handover.key });

  const page = await fetch(first.origin);
  expect(await page.text()).toBe("handover");
  expect(page.headers.get("Content-Security-Policy")).toMatch(
    new RegExp(`frame-ancestors ${second.origin}$`),
  );
  expect((await fetch(`${first.origin}/studio.js`)).status).toBe(403);
  for (const secret of [first.secret, second.secret]) {
    expect((await fetch(apiRequest(first.origin, secret, "studio.info", {}))).status).toBe(403);
  }

  await second.call("handover.end", { emptied: [] });
  await expect(fetch(first.origin)).rejects.toThrow();
});

test("neither the old secret nor the key admits to a call, and the key is the user's alone", async () => {
  const home = makeFolder();
  const [first, second] = [await launch(home), await launch(home)];
  for (const secret of [first.secret, first.handover.key]) {
    expect((await fetch(apiRequest(second.origin, secret, "studio.info", {}))).status).toBe(403);
  }
  if (process.platform !== "win32") expect(statSync(path.join(home, "handover.key")).mode & 0o077).toBe(0);
});

test("the port of a launch that still runs is left to it, as are the edits of a window that is connected", async () => {
  const home = makeFolder();
  await launch(home);
  const { handover, call, subscribe, root: project } = await launch(home);
  expect(handover.origins).toEqual([]);

  const held = { project, window: "new", from: "old", entries: [{ path: "a", text: "later", base: null }] };
  const old = await subscribe("old", project);
  await call("journal.update", {
    project,
    window: "old",
    entries: [{ path: "b", text: "undone since", base: null }],
    clean: [],
  });
  expect(await call("journal.adopt", held)).toBe(false);

  await old.close();
  expect(await call("journal.adopt", held)).toBe(true);
  expect(await call("journal.recover", { project, window: "new" })).toEqual(held.entries);
});
