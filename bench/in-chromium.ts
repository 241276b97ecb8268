import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buildSync } from "esbuild";
import { launchChromium } from "../build/find-chromium";
import type { Result } from "./benchmark";

/** An isolated page has a finer clock. */
const ISOLATED = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};

/** Measures the comparisons of a file in pages/, in a browser of its own. */
export async function inChromium(name: string, flags?: string[]): Promise<Result[]> {
  const contents = `
    import * as benchmark from "./pages/${name}";
    import { resultsOf } from "./measure";
    globalThis.results = () => resultsOf(benchmark);`;
  const stdin = { contents, resolveDir: "bench" };
  const [script] = buildSync({ stdin, bundle: true, minify: true, write: false }).outputFiles;

  const server = createServer((_, response) =>
    response.writeHead(200, { ...ISOLATED, "Content-Type": "text/html" }).end("<body>"),
  );
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchChromium(flags);
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await page.addScriptTag({ content: script.text });
    return await page.evaluate<Result[]>("results()");
  } finally {
    await browser.close();
    server.close();
  }
}
