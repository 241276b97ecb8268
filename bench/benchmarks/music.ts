// Games with four-minute Ogg tracks, of which one plays.
import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../build/find-chromium";
import { SoundLibrary } from "../../engine/audio/library";
import { OfflineMixer } from "../../engine/audio/offline";
import { Console } from "../../engine/console/console";
import { defineCart } from "../../engine/index";
import { stretchedOgg } from "../../tests/support/ogg";
import type { Result, TimedBenchmark } from "../benchmark";
import { emptyGame } from "../empty-game";
import { median } from "../measure";
import { COMMAND, clock, withProject } from "../studio";

const [SECONDS, RATE] = [240, 44_100];
/** As of music at 112 kbit/s. */
const TRACK_BYTES = 3_360_000;

const CART = `import { defineCart } from "tortuga";
export default defineCart((game) => {
  game.audio.play(game.assets.sound("track0"), { loop: true });
  return { update: () => void (game.tick === 5 && console.log("playing")) };
});`;

/** A decoder passes over what follows a packet's sound, so noise there makes the file as large as real music. */
function track(): Buffer {
  const change = (packets: Uint8Array[]): Uint8Array[] =>
    packets.map((packet) => {
      const missing = Math.floor(TRACK_BYTES / packets.length) - packet.length;
      return Buffer.concat([packet, randomBytes(Math.max(missing, 0))]);
    });
  return stretchedOgg(readFileSync("tests/fixtures/tones.ogg"), SECONDS, { change });
}

/** Starts a game, and gives what that cost. */
type Start = () => Promise<number[]>;

/** The medians of each one's costs. They take turns, so that other load on the machine falls on both. */
async function byTurns(one: Start, ten: Start, count: number): Promise<number[][]> {
  const rounds: number[][][] = [];
  for (let round = 0; round < count; round++) rounds.push([await one(), await ten()]);
  return rounds[0].map((costs, side) =>
    costs.map((_, cost) => median(rounds.map((round) => round[side][cost]))),
  );
}

const namesOf = (count: number): string[] => Array.from({ length: count }, (_, index) => `track${index}`);

/** From a game's data to its first tick of sound, as in the preview, an export and a headless run alike. */
function engineStart(count: number): Start {
  const facts = {
    type: "recording",
    codec: "vorbis",
    rate: RATE,
    channels: 2,
    frames: SECONDS * RATE,
  } as const;
  const assets = namesOf(count).map(
    (name) => ({ kind: "sound", name, data: { ...facts, base64: track().toString("base64") } }) as const,
  );

  return async () => {
    // A game starts with no garbage of an earlier one to collect.
    gc?.();
    const start = clock();
    const library = new SoundLibrary(console.error);
    await library.load(assets);

    const machine = new Console({ data: { ...emptyGame(), assets }, seed: 0 });
    machine.boot(() =>
      defineCart((game) => {
        game.audio.play(game.assets.sound("track0"));
        return {};
      }),
    );
    machine.step();
    new OfflineMixer(library).render(machine.mix());
    return [clock() - start];
  };
}

/** Milliseconds to the fifth tick, the megabytes of the browser's processes once every track is in, and milliseconds to that. */
async function opened(file: string): Promise<number[]> {
  const browser = await launchChromium(["--disable-gpu", "--autoplay-policy=no-user-gesture-required"]);
  try {
    const page = await browser.newPage();
    const start = clock();
    await Promise.all([
      page.waitForEvent("console", (message) => message.text() === "playing"),
      page.goto(pathToFileURL(file).href, { waitUntil: "commit" }),
    ]);
    const time = clock() - start;
    await page.waitForLoadState("load");
    const whole = clock() - start;

    const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
    const sizes = execFileSync("ps", ["-o", "rss=", "-p", processInfo.map(({ id }) => id).join()], {
      encoding: "utf8",
    });
    return [time, sizes.split("\n").reduce((sum, size) => sum + Number(size) / 1000, 0), whole];
  } finally {
    await browser.close();
  }
}

function withExport<Value>(count: number, use: (start: Start) => Promise<Value>): Promise<Value> {
  const names = namesOf(count);
  const files = {
    "main.ts": CART,
    "game.wad": `sounds:\n${names.map((name) => `  ${name}: ${name}.ogg\n`).join("")}`,
    ...Object.fromEntries(names.map((name) => [`${name}.ogg`, track()])),
  };

  return withProject("blank", files, async (project) => {
    const out = path.join(project, "game.html");
    execFileSync(process.execPath, [COMMAND, "export", project, "--out", out]);
    return use(() => opened(out));
  });
}

export const results: TimedBenchmark = async (): Promise<Result[]> => {
  const [[oneLoaded], [tenLoaded]] = await byTurns(engineStart(1), engineStart(10), 41);
  const [one, ten] = await withExport(1, (first) => withExport(10, (second) => byTurns(first, second, 3)));

  const row = { against: "one track", goal: 0.83 };
  return [
    {
      ...row,
      work: "ten four-minute Ogg tracks, from loaded data to sound",
      ours: tenLoaded,
      theirs: oneLoaded,
    },
    { ...row, work: "opening their export, to a running game", ours: ten[0], theirs: one[0] },
    { against: row.against, work: "the same, until every track is in", ours: ten[2], theirs: one[2] },
    { ...row, work: "the browser's memory then", ours: ten[1], theirs: one[1], unit: "MB", goal: 0.67 },
  ];
};
