import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../build/find-chromium";
import { runCommand, tortuga } from "../support/command";
import { stretchedOgg } from "../support/ogg";
import { readPng } from "../support/picture";
import { cartSource, makeFolder, makeProject, readFile, writeFiles } from "../support/project";
import { fixture, level, peak, readWavFile } from "../support/sound";
import { sounding, tapSpeakers } from "../support/speakers";

const browser = await launchChromium();
afterAll(() => browser.close());

const looping = (name) =>
  makeProject(
    { setup: 'game.audio.play(game.assets.sound("it"), { loop: true, pan: 1 });' },
    { "game.wad": `sounds: { it: ${name} }`, [name]: fixture(name) },
  );

async function exported(project) {
  const out = `${makeFolder()}/game.html`;
  await tortuga(["export", project, "--target", "html", "--out", out]);
  return out;
}

async function opened(project, prepare = () => {}) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await tapSpeakers(page);
  await page.addInitScript(prepare);
  await page.goto(pathToFileURL(await exported(project)).href);
  return page;
}

test("--wav writes every tick, and convert writes a sound once", async () => {
  const [project, out] = [looping("tones.ogg"), `${makeFolder()}/out.wav`];
  await tortuga(["run", project, "--frames", 90, "--wav", out]);
  const { left, right } = readWavFile(out);
  expect([left.length, peak(left), level(right, 1000, 1.1, 1.4)]).toEqual([
    72_000,
    0,
    expect.closeTo(0.5, 1),
  ]);

  writeFiles(project, { "beep.sfx": "pitch: 600\nlength: 0.2\nrelease: 0.05" });
  await tortuga(["convert", `${project}/beep.sfx`, out]);
  const beep = readWavFile(out).left;
  expect([beep.length, level(beep, 600, 0.02, 0.18)]).toEqual([12_000, expect.closeTo(0.25, 2)]);
});

test("a replay test fails when only the sound has changed, and says where", async () => {
  const cart = (note) =>
    cartSource({ update: `if (game.input.justPressed("primary")) game.audio.playNote("${note}", 0.1);` });
  const project = makeProject(
    {},
    { "main.ts": cart("a4"), "beep.replay": "20 +primary\ncheck 10\ncheck 40\n" },
  );
  await tortuga(["test", project, "--update"]);
  expect(readFile(project, "beep.frames/sound.txt")).toMatch(/^40 [\da-f]{8}\n$/);
  await tortuga(["test", project]);

  writeFiles(project, { "main.ts": cart("a#4") });
  expect(await runCommand(["test", project])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("the sound of ticks 11 to 40 has changed"),
  });
});

test("an export's worklet puts out the notes, and is suspended while its page is hidden", async () => {
  const update =
    'if (game.input.justPressed("primary")) { game.audio.stop(); game.audio.playNote("a5", 99); }';
  const page = await opened(makeProject({ setup: 'game.audio.playNote("a4", 99);', update }));
  await page.keyboard.press("x");
  await expect.poll(() => sounding(page)).toBe("440 Hz from AudioWorkletNode");
  await page.keyboard.press("z");
  await expect.poll(() => sounding(page)).toBe("880 Hz from AudioWorkletNode");

  await page.evaluate(() => {
    Object.defineProperty(document, "hidden", { value: true });
    document.dispatchEvent(new Event("visibilitychange"));
  });
  await expect.poll(() => sounding(page)).toBe("suspended");
});

test("a page with no worklets still has sound", async () => {
  const page = await opened(looping("tones.mp3"), () => delete BaseAudioContext.prototype.audioWorklet);
  await page.mouse.click(9, 9);
  await expect.poll(() => sounding(page)).toBe("1000 Hz from ScriptProcessorNode");
});

test("an export decodes Ogg Vorbis, and carries only the parts that its game needs", async () => {
  const page = await opened(looping("tones.ogg"));
  await page.mouse.click(9, 9);
  await expect.poll(() => sounding(page)).toBe("1000 Hz from AudioWorkletNode");

  const parts = async (project) => {
    const text = readFileSync(await exported(project), "latin1");
    // The last is a message of codec-parser, which is LGPL.
    const marks = [
      "registerProcessor",
      "OggVorbisDecoder",
      "MPEGDecoder",
      "decodeMacroblock",
      "Ogg Page Sequence",
    ];
    return marks.filter((mark) => text.includes(mark));
  };
  expect(await parts(looping("tones.ogg"))).toEqual(["registerProcessor", "OggVorbisDecoder"]);
  expect(await parts(makeProject({ render: 'screen.print("hi", 0, 0);' }))).toEqual([]);
});

test.each([
  ["AudioWorkletNode", () => {}],
  ["ScriptProcessorNode", () => delete BaseAudioContext.prototype.audioWorklet],
])(
  "a long recording plays on in an export whose game has stopped ticking, from %s",
  async (node, prepare) => {
    const project = makeProject(
      { setup: 'game.audio.play(game.assets.sound("it"), { loop: true, pan: 1, position: 20 });' },
      { "game.wad": "sounds: { it: a.ogg }", "a.ogg": stretchedOgg(fixture("tones.ogg"), 300) },
    );
    const page = await opened(project, prepare);
    await page.mouse.click(9, 9);
    await expect.poll(() => sounding(page)).toBe(`1000 Hz from ${node}`);

    // By then it is past all that had been sent with the mixes.
    const later = await page.evaluate(() => {
      globalThis.requestAnimationFrame = () => 0;
      return tap.analyser.context.currentTime + 5.5;
    });
    await page.waitForFunction((time) => tap.analyser.context.currentTime > time, later, { polling: 100 });
    await expect.poll(() => sounding(page)).toBe(`1000 Hz from ${node}`);
  },
);

test("a large recording follows the game in its page, and plays once it is in", async () => {
  // A decoder passes over what follows a packet's sound, and noise there keeps the file from deflating.
  const change = (packets) => packets.map((packet) => Buffer.concat([packet, randomBytes(400)]));
  const project = makeProject(
    { setup: 'game.audio.play(game.assets.sound("it"), { loop: true, pan: 1 });' },
    { "game.wad": "sounds: { it: a.ogg }", "a.ogg": stretchedOgg(fixture("tones.ogg"), 60, { change }) },
  );
  const page = await opened(project);
  const lengths = await page.evaluate(() => [...document.scripts].map(({ text }) => text.length));
  expect(lengths.length).toBe(2);
  expect(lengths[1]).toBeGreaterThan(lengths[0]);

  await page.mouse.click(9, 9);
  await expect.poll(() => sounding(page)).toBe("1000 Hz from AudioWorkletNode");
});

test("a video plays in an export, with its sound", async () => {
  const main = `import { VideoPlayer } from "tortuga/video";
    ${cartSource({ setup: 'const clip = new VideoPlayer(game.assets.video("clip"), { loop: true });', render: "clip.draw(screen);" })}`;
  const project = makeProject(
    {},
    {
      "main.ts": main,
      "game.wad": "game: { color: rgba }\nvideos: { clip: clip.mpg }",
      "clip.mpg": fixture("clip.mpg"),
    },
  );
  await tortuga(["check", project]);

  const page = await opened(project);
  await page.mouse.click(9, 9);
  await expect.poll(() => sounding(page)).toBe("1000 Hz from AudioWorkletNode");
  await expect.poll(async () => readPng(await page.screenshot()).at(640, 360)[2]).toBeGreaterThan(240);
});
