import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../build/find-chromium";

const NAMES = `sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh
  exp expm1 log log2 log10 log1p pow cbrt hypot`.split(/\s+/);

const contents = `import { Math as ours } from "../console/cart-globals";
  const bits = new DataView(new ArrayBuffer(8));
  export let hash = 0;

  for (const name of ${JSON.stringify(NAMES)}) {
    for (let n = 1; n < 5000; n++) {
      bits.setFloat64(0, ours[name]([n / 5001, -n / 77, (n * n * n) / 777][n % 3], n / 311) || 0);
      hash = (Math.imul(hash, 31) + bits.getInt32(0) + bits.getInt32(4)) | 0;
    }
  }`;

test("the maths gives the same bits in Node and Chromium, and those that saved replays rely on", async () => {
  const stdin = { contents, resolveDir: import.meta.dirname };
  const [{ text }] = buildSync({ stdin, bundle: true, globalName: "result", write: false }).outputFiles;
  const hash = new Function(`${text}; return result.hash;`);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();

  expect(await page.evaluate(`(${hash})()`)).toBe(hash());
  expect(hash()).toMatchInlineSnapshot(`2045584049`);
});
