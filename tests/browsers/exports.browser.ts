// Exported games, opened from disk.
import path from "node:path";
import { By, Key } from "selenium-webdriver";
import { expect, test } from "vitest";
import { makeProject } from "../support/project";
import { expectSavedFrames, exportPage, IN_WEBGL, REPLAYS } from "../support/replaying";
import { launchBrowser } from "./support/browser";

const browser = await launchBrowser();

async function playInBrowser(example, name, tolerance?) {
  const page = {
    open: (address) => browser.get(address),
    run: (code) => browser.executeScript(`return ${code}`),
  };
  await expectSavedFrames(page, example, name, { tolerance });
}

test.each(REPLAYS.filter(([example]) => example !== "shader"))(
  "%s shows the headless frames of %s.replay",
  (example, name) => playInBrowser(example, name),
);

test("a shader runs in WebGL, within two levels of the headless frames", async () => {
  await playInBrowser("shader", "drive", IN_WEBGL);
  expect(await browser.executeScript("return gpuDraws")).toBeGreaterThan(0);
});

/** Runs in the page. It listens to what goes to the sound card, and stands in for an iPhone's audio session. */
function listen() {
  Object.defineProperty(navigator, "audioSession", { value: { type: "auto" } });
  globalThis.heard = { isLoud: false };

  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (destination) {
    const ear = new AnalyserNode(this.context, { fftSize: 32768 });
    const samples = new Float32Array(ear.fftSize);
    connect.call(this, ear);
    heard.from = this.constructor.name;
    setInterval(() => {
      ear.getFloatTimeDomainData(samples);
      heard.isLoud ||= samples.some((sample) => Math.abs(sample) > 0.02);
    }, 50);
    return connect.call(this, destination);
  };
}

test("a real key starts a sound in the worklet, and only then is a phone's silent switch overruled", async () => {
  await browser.get(await exportPage(path.resolve("examples/sfx"), `(${listen})()`));
  const heard = () => browser.executeScript("return { ...heard, session: navigator.audioSession.type }");
  await expect.poll(heard).toEqual({ from: "AudioWorkletNode", isLoud: false, session: "auto" });

  // The first key only wakes the sound card, and a short sound may be over by then.
  const playAndListen = () => browser.actions().sendKeys("1").perform().then(heard);
  await expect.poll(playAndListen).toEqual({ from: "AudioWorkletNode", isLoud: true, session: "playback" });
});

test("saved data is there at the next start, and a crash shows a message that can be selected", async () => {
  const project = makeProject({
    setup: 'const starts = Number(game.storage.get("starts") ?? 0) + 1; game.storage.set("starts", starts);',
    update: 'game.title = "Start " + starts; if (game.input.pressed("left")) throw new Error("No way left");',
  });
  const page = await exportPage(project);
  for (const title of ["Start 1", "Start 2"]) {
    await browser.get(page);
    await expect.poll(() => browser.getTitle()).toBe(title);
  }

  await browser.actions().sendKeys(Key.ARROW_LEFT).perform();
  await expect
    .poll(() => browser.findElement(By.css("[role=alert]")).getText())
    .toContain("Error: No way left");
  expect(await browser.findElement(By.css("[role=alert]")).getCssValue("-webkit-user-select")).toBe("text");
});

test("so does a crash in the cart's setup", async () => {
  await browser.get(await exportPage(makeProject({ setup: 'throw new Error("No start");' })));
  expect(await browser.findElement(By.css("[role=alert]")).getText()).toContain("Error: No start");
});
