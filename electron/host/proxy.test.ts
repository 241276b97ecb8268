import { expect, test } from "vitest";
import { downloadProxy, throughProxy, withDownloadProxy } from "./proxy";

test.each([
  [{}, undefined, undefined],
  [{}, "http://system:1", "http://system:1"],
  [{ https_proxy: "secure:1", HTTP_PROXY: "http://plain:1" }, "http://system:1", "http://secure:1"],
  [{ HTTPS_PROXY: " ", npm_config_proxy: "http://npm:1" }, undefined, "http://npm:1"],
  [{ HTTPS_PROXY: "http://secure:1", NO_PROXY: "a, .github.com" }, undefined, undefined],
  [{ HTTPS_PROXY: "http://secure:1", NO_PROXY: "hub.com" }, undefined, "http://secure:1"],
  [
    { HTTP_PROXY: "http://plain:1", no_proxy: "*.test", ELECTRON_MIRROR: "http://a.test/" },
    undefined,
    undefined,
  ],
])("with %j and the system's %s, the proxy is %s", (environment, system, proxy) => {
  expect(downloadProxy(environment, system)).toBe(proxy);
});

test("a downloader is not told of a proxy that it should not use", () => {
  expect(withDownloadProxy({ https_proxy: "http://secure:1", NO_PROXY: "*" })).toEqual({ NO_PROXY: "*" });
});

test("a message leaves out the proxy's password", () => {
  expect(throughProxy("http://me:secret@school:8080")).toBe(" through the proxy school:8080");
});
