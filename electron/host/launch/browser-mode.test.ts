import { once } from "node:events";
import { get } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { apiRequest, openProject, startHost } from "../../../tests/support/host";
import { makeFolder } from "../../../tests/support/project";
import { listen } from "./browser-mode";

async function serve(host) {
  const { origin, close } = await listen(host, 0);
  onTestFinished(close);
  return { origin, port: Number(new URL(origin).port) };
}

test("only this machine's own names are answered", async () => {
  const { origin, port } = await serve(startHost({ built: makeFolder({ "renderer/index.html": "" }) }).host);
  const statusFor = async (host) => {
    const [response] = await once(get(origin, { headers: { host } }), "response");
    return response.resume().statusCode;
  };

  expect(origin).toBe(`http://127.0.0.1:${port}`);
  expect([await statusFor(`127.0.0.1:${port}`), await statusFor(`localhost:${port}`)]).toEqual([200, 200]);
  for (const foreign of [`game.example:${port}`, `localhost.example:${port}`, "127.0.0.1:1"]) {
    expect(await statusFor(foreign)).toBe(403);
  }
});

test("a port in use is named", async () => {
  const { port } = await serve(startHost().host);
  await expect(listen(startHost().host, port)).rejects.toThrow(`Port ${port} is in use.`);
});

test("a window is gone once its connection drops", async () => {
  const { host, secret, root: project, call } = await openProject();
  const { origin } = await serve(host);
  const entries = [{ path: "a", text: "A", base: null }];
  const recover = () => call("journal.recover", { project, window: "two" });

  const tab = new AbortController();
  const events = await fetch(apiRequest(origin, secret, "events", { window: "one", project }), {
    signal: tab.signal,
  });
  const reader = events.body.getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe('{"type":"ready"}\n');
  await call("journal.update", { project, window: "one", entries, clean: [] });
  expect(await recover()).toEqual([]);

  tab.abort();
  await reader.cancel().catch(() => {});
  await expect.poll(recover).toEqual(entries);
});
