// Every example's export, opened from disk, shows and sounds as its replays do headless.
import { existsSync, readFileSync } from "node:fs";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../build/find-chromium";
import { parseReplay } from "../engine/formats/replay/replay";
import { checkedTicks, framesFolder } from "../engine/formats/replay/replay-checks";
import { SOUND_FILE } from "../engine/formats/replay/sound-checks";
import { expectSavedFrames, REPLAYS } from "./support/replaying";

const browser = await launchChromium();
afterAll(() => browser.close());

/**
 * Runs in the page, as a sound card that takes a tick of samples from the page's own mixer after each tick, and
 * sums them as `sound.txt` does. With no WebGL, shaders run on the CPU, as they do headless.
 */
function listen(checks) {
  const [LEAD_TICKS, FNV_START, FNV_PRIME] = [2, 0x811c9dc5, 0x01000193];
  const sides = [new Float32Array(800), new Float32Array(800)];
  const node = { connect() {} };
  let [hash, isSilent, heard, sums] = [FNV_START, true, -LEAD_TICKS, ""];

  globalThis.AudioContext = class {
    state = "running";
    createScriptProcessor = () => node;
  };

  globalThis.afterTick = () => {
    node.onaudioprocess?.({ outputBuffer: { getChannelData: (side) => sides[side] } });
    for (let at = 0; heard >= 0 && at < 1600; at++) {
      const sample = Math.max(-32768, Math.min(32767, Math.round(sides[at & 1][at >> 1] * 32768)));
      hash = Math.imul(hash ^ sample, FNV_PRIME);
      isSilent &&= sample === 0;
    }
    if (!checks.includes(heard++)) return;

    if (!isSilent) sums += `${heard - 1} ${(hash >>> 0).toString(16).padStart(8, "0")}\n`;
    [hash, isSilent] = [FNV_START, true];
  };

  globalThis.soundSums = () => {
    for (let tick = 0; tick < LEAD_TICKS; tick++) afterTick();
    return sums;
  };

  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    const { getContext } = prototype;
    prototype.getContext = function (kind, options) {
      return kind === "webgl2" ? null : getContext.call(this, kind, options);
    };
  }
}

test.each(REPLAYS)("%s has the frames and the sound of %s.replay", async (example, name) => {
  const file = `examples/${example}/tests/${name}.replay`;
  const checks = checkedTicks(parseReplay(readFileSync(file, "utf8"), file));
  const page = await browser.newPage();
  onTestFinished(() => page.close());

  const tab = { open: (address) => page.goto(address), run: (code) => page.evaluate(code) };
  await expectSavedFrames(tab, example, name, { prelude: `(${listen})([${checks}])` });

  const sound = `${framesFolder(file)}/${SOUND_FILE}`;
  expect(await tab.run("soundSums()")).toBe(existsSync(sound) ? readFileSync(sound, "utf8") : "");
});
