import type { Frame, Page } from "playwright-core";

/** Has every page and frame that loads from now on pass its sound through an analyser. */
export async function tapSpeakers(page: Page): Promise<void> {
  await page.addInitScript(() => {
    const { connect } = AudioNode.prototype;
    AudioNode.prototype.connect = function (target) {
      const analyser = new AnalyserNode(this.context, { fftSize: 8192, smoothingTimeConstant: 0 });
      Object.assign(globalThis, { tap: { analyser, source: this.constructor.name } });
      connect.call(this, analyser);
      return connect.call(this, target);
    };
  });
}

/** The loudest frequency coming out now, to the nearest 20 Hz, and the kind of node that it comes from. */
export function sounding(frame: Page | Frame): Promise<string> {
  return frame.evaluate(() => {
    const { analyser, source } = globalThis.tap ?? {};
    if (analyser?.context.state !== "running") return "suspended";

    const levels = new Float32Array(analyser.frequencyBinCount);
    analyser.getFloatFrequencyData(levels);
    const loudest = Math.max(...levels);
    return loudest < -60
      ? "silent"
      : `${20 * Math.round((levels.indexOf(loudest) * 48_000) / 8192 / 20)} Hz from ${source}`;
  });
}
