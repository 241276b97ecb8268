// Starts Firefox or WebKit under WebDriver, on a display and with a home folder of its own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { Builder, type WebDriver } from "selenium-webdriver";
import { waitForServer } from "selenium-webdriver/http/util.js";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import { afterAll } from "vitest";
import { startDisplay } from "../../../build/display";
import { requireProgram } from "../../../build/find-browsers";
import { makeFolder } from "../../support/project";

/** geckodriver turns off most of what Firefox asks the network for. These are the rest. */
const QUIET_FIREFOX = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.network.url": "",
  "datareporting.healthreport.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.trr.mode": 5,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "toolkit.telemetry.enabled": false,
};

const BROWSERS = {
  firefox: () => ({
    driver: requireProgram("geckodriver"),
    capabilities: {
      browserName: "firefox",
      "moz:firefoxOptions": {
        binary: requireProgram("firefox"),
        // These give it WebGL and sound on a machine with no card for either.
        prefs: { ...QUIET_FIREFOX, "webgl.force-enabled": true, "media.cubeb.force_mock_context": true },
      },
    },
  }),
  webkit: () => ({ driver: requireProgram("WebKitWebDriver"), capabilities: { browserName: "MiniBrowser" } }),
};

export const BROWSER = process.env.TESTED_BROWSER as keyof typeof BROWSERS;

/** Call it at the top of a test file. The browser is closed after the file's last test. */
export async function launchBrowser(): Promise<WebDriver> {
  const stops: (() => unknown)[] = [];
  afterAll(async () => {
    for (const stop of stops.reverse()) await stop();
  });

  const { driver, capabilities } = BROWSERS[BROWSER]();
  const display = await startDisplay();
  stops.push(() => display.stop());

  const port = await findFreePort("127.0.0.1");
  const env = {
    PATH: process.env.PATH,
    LANG: "C.UTF-8",
    HOME: makeFolder(),
    DISPLAY: display.name,
    MOZ_REMOTE_SETTINGS_DEVTOOLS: "1",
    NO_AT_BRIDGE: "1",
  };
  const server = spawn(driver, [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" });
  const ended = once(server, "exit");
  stops.push(() => server.kill() && ended);

  const address = `http://127.0.0.1:${port}`;
  await waitForServer(address, 60_000);
  const browser = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(address)
    .withCapabilities(capabilities)
    .build();
  stops.push(() => browser.quit());

  await browser.manage().setTimeouts({ script: 240_000 });
  await browser.manage().window().setRect({ x: 0, y: 0, width: 1440, height: 900 });
  return browser;
}
