// Electron's real installer, run from a copy, against a mirror and a proxy of the test's own.
import { once } from "node:events";
import { cpSync, symlinkSync } from "node:fs";
import { createServer } from "node:http";
import path from "node:path";
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { makeFolder } from "../../../tests/support/project";
import { obtainRuntime } from "./runtime-download";

beforeEach(() => {
  vi.spyOn(console, "error").mockImplementation(() => {});
  for (const name of Object.keys(process.env)) if (/proxy|electron/i.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv("electron_config_cache", makeFolder());
});
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

function electronPackage() {
  const folder = makeFolder();
  for (const name of ["index.js", "install.js", "package.json", "checksums.json"]) {
    cpSync(path.join("node_modules/electron", name), path.join(folder, name));
  }
  symlinkSync(path.resolve("node_modules"), path.join(folder, "node_modules"), "junction");
  return path.join(folder, "index.js");
}

async function serve(listener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { server, host: `127.0.0.1:${server.address().port}` };
}

test.each([
  ["has no such file", (_, answer) => answer.writeHead(404).end(), /downloaded \(Response code 404/],
  ["hangs up", (request) => request.socket.destroy(), /downloaded \(other side closed\)$/],
])("a mirror that %s is given as the cause", async (_, listener, cause) => {
  vi.stubEnv("ELECTRON_MIRROR", `http://${(await serve(listener)).host}/`);
  await expect(obtainRuntime(electronPackage())).rejects.toThrow(cause);
});

test("the download goes through the proxy, which a failure names", async () => {
  const direct = vi.fn((_, answer) => answer.writeHead(404).end());
  const [mirror, proxy] = [await serve(direct), await serve()];
  const asked = [];
  proxy.server.on("connect", ({ url }, socket) => {
    asked.push(url);
    socket.end("HTTP/1.1 407 Proxy Authentication Required\r\n\r\n");
  });
  vi.stubEnv("ELECTRON_MIRROR", `http://${mirror.host}/`);
  vi.stubEnv("http_proxy", `http://${proxy.host}`);

  await expect(obtainRuntime(electronPackage())).rejects.toThrow(new RegExp(`proxy ${proxy.host} \\(.*407`));
  expect([asked, direct.mock.calls]).toEqual([[mirror.host], []]);
});
