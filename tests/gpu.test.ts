// The WebGL back end, against the JavaScript one. With no graphics card, Chromium draws it in software.
import { build } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { launchChromium, SOFTWARE_WEBGL } from "../build/find-chromium";
import { CASE_UNIFORMS, CASES, kage } from "./support/kage";

const HARNESS = `
  import * as tortuga from "./engine/index";
  import { Console } from "./engine/console/console";
  import { compileKage } from "./engine/kage/compile";
  import { Source } from "./engine/problems/source";
  import { sampleImage } from "./engine/shader/sample-images";
  import { Shader } from "./engine/shader/shader";
  import { WebGlGpu } from "./engine/web/gpu/web-gpu";

  const counts = {};
  for (const name of ["drawArrays", "readPixels", "texSubImage2D"]) {
    const call = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...values) { counts[name]++; globalThis.gl = this; return call.apply(this, values); };
  }
  const settings = { width: 1, height: 1, tileSize: 8, color: "rgba" };
  const console = new Console({ data: { settings, assets: [] }, seed: 0, gpu: new WebGlGpu() });
  console.activate();

  globalThis.compare = (source, drawing, format) => {
    const shader = new Shader().reload(compileKage(new Source(source, "")));
    const usedGpu = [];
    const [cpu, gpu] = [false, true].map((useGpu) => {
      Object.assign(counts, { drawArrays: 0, readPixels: 0, texSubImage2D: 0 });
      console.game.useGpu = useGpu;
      const images = [0, 1, 2, 3].map((slot) => sampleImage(slot, 32, 24));
      const target = sampleImage(1, 32, 24).convert(format);
      target.fillRect(0, 0, 9, 24, tortuga.rgb(40, 200, 90, 150));
      new Function("target", "shader", "images", "tortuga", drawing)(target, shader, images, tortuga);
      usedGpu.push(counts.drawArrays > 0);
      return target.convert("rgba").toPicture().bytes;
    });
    return { ...counts, usedGpu, difference: cpu.reduce((most, byte, at) => Math.max(most, Math.abs(byte - gpu[at])), 0) };
  };`;

const browser = await launchChromium(SOFTWARE_WEBGL);
afterAll(() => browser.close());

const page = await browser.newPage();
const { outputFiles } = await build({
  stdin: { contents: HARNESS, resolveDir: "." },
  bundle: true,
  write: false,
});
await page.evaluate(outputFiles[0].text);

const whole = (options) =>
  `target.drawShader(shader, 0, 0, 32, 24, { images, ...${JSON.stringify(options)} });`;

async function agrees(source, drawing, format = "rgba") {
  const result = await page.evaluate((values) => compare(...values), [source, drawing, format]);
  expect(result.usedGpu).toEqual([false, true]);
  expect(result.difference).toBeLessThanOrEqual(2);
  return result;
}

test.each(CASES)("$name", ({ source }) => agrees(source, whole({ uniforms: CASE_UNIFORMS })));

test.each(["//kage:unit pixels", ""])("all four images, in the unit of %j", (unit) => {
  const body =
    "return (imageSrc0At(src) + imageSrc1At(src) + imageSrc2UnsafeAt(src) + imageSrc3At(src + imageSrc3Size()/4)) / 4";
  return agrees(kage(body, "", unit), whole({}));
});

test.each(["normal", "copy", "add", "multiply", "screen", "lighten", "darken", "erase", "mask"])(
  "the blend mode %s",
  (blend) =>
    agrees(kage("if dst.y > 20 { discard() }\nreturn imageSrc0At(src) * (0.3 + src.x/64)"), whole({ blend })),
);

test("arrays and matrices as uniforms, and light that is added", () =>
  agrees(
    kage(
      "if !On { return color }\nreturn vec4(M * List[Pick.y], 0.2, 0)",
      "var On bool\nvar List [2]vec2\nvar M mat2\nvar Pick ivec2",
    ),
    whole({ uniforms: { On: true, List: [0, 0, 0.1, 0.2], M: [1, 2, 0, 1], Pick: [0, 1] } }),
  ));

test("overlapping triangles with colours and custom numbers, in a clipped view", () => {
  const corners = [
    [0, 0],
    [25, 3],
    [4, 20],
    [2, 1],
    [9, 19],
    [22, 12],
  ].map(([x, y], index) => ({ x, y, color: 8 + index, custom: [index / 5, 1 - index / 5] }));
  const drawing = `const view = target.view(3, 2, 26, 20); view.clip(1, 1, 20, 16); view.drawShaderTriangles(shader, ${JSON.stringify(corners)});`;
  return agrees(kage("return vec4(color.r, custom.x, dst.x / 26, 1) * 0.6"), drawing);
});

test("an indexed target that is also a source", () =>
  agrees(
    kage("return imageSrc0At(src + vec2(3, 1))"),
    "target.drawShader(shader, 0, 0, 32, 24, { images: [target] });",
    "indexed",
  ));

test("pixels cross only when the other side needs them", async () => {
  const drawing = `const between = new tortuga.Surface(32, 24, "rgba");
    for (let pass = 0; pass < 5; pass++) {
      between.drawShader(shader, 0, 0, 32, 24, { images: [target] });
      target.drawShader(shader, 0, 0, 32, 24, { images: [between] });
    }`;
  expect(await agrees(kage("return imageSrc0At(src).gbra"), drawing)).toMatchObject({
    drawArrays: 10,
    texSubImage2D: 2,
    readPixels: 1,
  });
});

test("what was on a lost context is drawn again, and a new context takes over", async () => {
  const source = kage("return imageSrc0At(src).bgra");
  await agrees(
    source,
    `${whole({})} if (globalThis.loses ^= 1) return; gl.getExtension("WEBGL_lose_context").loseContext();`,
  );
  expect(await page.evaluate(() => gl.isContextLost())).toBe(true);

  await agrees(source, `for (let pass = 0; pass < 40; pass++) ${whole({})}`);
  expect(await page.evaluate(() => gl.isContextLost())).toBe(false);
});
