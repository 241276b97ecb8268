import { expect, it } from "vitest";
import { tortuga } from "../support/command";
import { stretchedOgg } from "../support/ogg";
import { cartSource, makeProject, readFile, writeFiles } from "../support/project";
import { fixture } from "../support/sound";
import { sounding, tapSpeakers } from "../support/speakers";
import {
  answer,
  button,
  chooseFromMenu,
  journaled,
  openFile,
  openWithNoTab,
  preview,
  saveAll,
} from "../support/studio";

async function listening(project) {
  const studio = await openWithNoTab(project);
  await tapSpeakers(studio.page);
  await studio.page.reload();
  const game = await (await preview(studio.page).elementHandle()).contentFrame();
  const hears = (frame, what) => expect.poll(() => sounding(frame)).toContain(what);
  return { ...studio, game, hears };
}

it("plays a long recording in the preview", async () => {
  const project = makeProject(
    { setup: 'game.audio.play(game.assets.sound("a"), { loop: true, pan: 1, position: 20 });' },
    { "game.wad": "sounds: { a: a.ogg }", "a.ogg": stretchedOgg(fixture("tones.ogg"), 60) },
  );
  const { page, game, hears } = await listening(project);
  await openFile(page, "game.wad");
  await hears(game, "1000 Hz from AudioWorkletNode");
});

it("plays the game's sound, in its place after an edit, and not while it is paused or muted", async () => {
  const cart = (second) =>
    cartSource({
      setup: `game.audio.playSequence([{ note: 440, seconds: 1 }, { note: ${second}, seconds: 999 }]);`,
    });
  const project = makeProject(
    {},
    { "main.ts": cart(660), "game.wad": "sounds: { a: a.ogg }", "a.ogg": fixture("tones.ogg") },
  );
  const { page, game, hears, errors } = await listening(project);
  await openFile(page, "game.wad");
  await hears(game, "660 Hz from AudioWorkletNode");

  writeFiles(project, { "main.ts": cart(880) });
  const heard = new Set();
  await expect.poll(async () => [...heard.add((await sounding(game)).split(" ")[0])]).toContain("880");
  expect(heard).not.toContain("440");

  await button(page, "Mute the game").click();
  await hears(game, "suspended");
  await button(page, "Mute the game").click();
  await hears(game, "880 Hz");
  await button(page, "Pause").click();
  await hears(game, "suspended");

  await chooseFromMenu(page, "Game", "Save the run as a test");
  await answer(page, "tune");
  await page.getByText("Saved tests/tune.replay").waitFor();
  expect(await tortuga(["test", project])).toContain("1 passed");
  expect(errors).toEqual([]);
});

it("edits a sound effect, which the editor and the running game both play", async () => {
  const setup = 'game.audio.play(game.assets.sound("hum"), { loop: true });';
  const project = makeProject(
    { setup },
    { "game.wad": "sounds: { hum: hum.sfx }", "hum.sfx": "pitch: 440 # mine\nlength: 5\n" },
  );
  const { page, game, hears, errors } = await listening(project);
  await openFile(page, "hum.sfx");
  await page.getByLabel("Pitch value").fill("1000");
  await page.keyboard.press("Enter");
  await hears(page, "1000 Hz from AudioWorkletNode");
  await hears(game, "1000 Hz");

  await button(page, "Laser").click();
  await button(page, "Mutate").click();
  await page.getByRole("slider", { name: "Release" }).click();
  for (let step = 0; step < 3; step++) await page.keyboard.press("Control+z");
  await saveAll(page);
  expect(readFile(project, "hum.sfx")).toBe("format: 1\npitch: 1000 # mine\nlength: 5\nwave: sine\n");
  expect(errors).toEqual([]);
});

it("writes a song with the keyboard and the mouse, and brings it back after a reload", async () => {
  const project = makeProject();
  const { page, hears, errors } = await listening(project);
  await chooseFromMenu(page, "File", "New song…");
  await answer(page, "theme");

  await button(page, "Write the keys that are played").click();
  await page.keyboard.down("n");
  await hears(page, "440 Hz");
  await page.keyboard.up("n");
  await page.keyboard.press("q");

  await button(page, "Add an empty pattern").click();
  await button(page, "Loop back to here").click();
  await button(page, /^bass /).click();
  const { x, y, width, height } = await page.getByLabel("Piano roll").boundingBox();
  const cell = (step, key) => [x + ((step + 0.3) * width) / 32, y + height - ((key + 0.5) * height) / 108];
  await page.mouse.move(...cell(4, 57));
  await page.mouse.down();
  await page.mouse.move(...cell(30, 57));
  await page.mouse.up();
  await page.mouse.click(...cell(1, 55));
  await page.mouse.click(...cell(2, 55), { button: "right" });

  await page.keyboard.press("Shift+Space");
  await hears(page, "440 Hz");
  await journaled(project, "bass: 4:a4:27");
  await page.reload();
  await saveAll(page);
  const text = readFile(project, "assets/theme.song");
  expect(text.slice(text.indexOf("patterns:"))).toBe(
    "patterns:\n  A:\n    steps: 32\n    notes:\n      lead: 0:a4:2 2:c5:2\n  B:\n    steps: 32\n    notes:\n      bass: 4:a4:27\norder: [A, B]\nloop: 2\n",
  );
  expect(errors).toEqual([]);
});

it("opens a recording with its waveform, and a video with its picture, and plays them", async () => {
  const { page, hears, errors } = await listening(
    makeProject({}, { "tones.mp3": fixture("tones.mp3"), "clip.mpg": fixture("clip.mpg") }),
  );
  await openFile(page, "tones.mp3");
  await page.getByRole("img", { name: "Waveform" }).waitFor();
  await page.getByText("44100 Hz stereo").waitFor();

  await openFile(page, "clip.mpg");
  await page.getByRole("img", { name: "Video" }).waitFor();
  await button(page, "Loop").click();
  await button(page, "Play the file").click();
  await hears(page, "1000 Hz");
  expect(errors).toEqual([]);
});

it("selects and moves notes by keys alone, and the roll follows the cursor, the note and the playhead", async () => {
  const song =
    "format: 1\ntempo: 400\ninstruments: { a: {} }\nchannels: { lead: { instrument: a } }\npatterns:\n  A:\n    steps: 256\n    notes:\n      lead: 0:c4 0:c#4 200:c4\n";
  const project = makeProject({}, { "game.wad": "sounds: { a: a.song }", "a.song": song });
  const { page, errors } = await listening(project);
  await openFile(page, "a.song");
  const roll = page.getByRole("region", { name: "Notes" });
  await button(page, "Beat 1 step 1").click();

  async function shows(selector) {
    const [view, box] = [await roll.boundingBox(), await roll.locator(selector).boundingBox()];
    return box.x >= view.x && box.x < view.x + view.width && box.y >= view.y && box.y < view.y + view.height;
  }
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }

  await press("ArrowLeft");
  await expect.poll(() => shows('[aria-current="true"]')).toBe(true);
  await press("ArrowRight", "Alt+ArrowRight", "ArrowUp", "Alt+ArrowRight", ...Array(4).fill("Shift+ArrowUp"));
  await expect.poll(() => shows(".chosen")).toBe(true);
  await press("Escape", "Enter", "ArrowDown");
  await saveAll(page);
  expect(readFile(project, "a.song")).toContain("lead: 0:c#4 0:d4 200:b7");

  await press("Shift+Space");
  const scrolled = () => roll.evaluate((view) => view.scrollLeft);
  await expect.poll(scrolled).toBe(0);
  await expect.poll(scrolled).toBeGreaterThan(0);
  expect(errors).toEqual([]);
});
