import { type Command, Option } from "commander";
import { OfflineMixer } from "../../../engine/audio/offline";
import { TICKS_PER_SECOND } from "../../../engine/base/clock";
import type { Replay } from "../../../engine/console/replay";
import { decodeText } from "../../../engine/formats/files/text";
import { loadProject } from "../../../engine/formats/project/project";
import { parseReplay } from "../../../engine/formats/replay/replay";
import { GifWriter } from "../../../engine/formats/writers/gif";
import { framePng } from "../../../engine/formats/writers/png";
import { encodeWav, LONGEST_WAV_TICKS } from "../../../engine/formats/writers/wav";
import { ProblemError } from "../../../engine/problems/problem";
import { buildProject } from "../../host/bundler/build-project";
import { DiskFiles, readInput } from "../../host/files/disk-files";
import { findProject, type ProjectPlace } from "../../host/files/find-project";
import { checkOutput, writeOutput } from "../../host/files/output-file";
import { DEFAULT_SEED, HeadlessRun } from "../../host/headless/headless-run";
import { decodeSounds } from "../../host/headless/sounds";
import { examples, PROJECT_ARGUMENT, somePath, wholeNumber } from "../options";
import { abort, exit, printProblems, write } from "../terminal";
import { openWindow, WINDOW_OPTIONS, type WindowOptions, withWindowOptions } from "../window";

interface RunOptions extends WindowOptions {
  frames?: number;
  seed?: number;
  replay?: string;
  screenshot?: string;
  gif?: string;
  wav?: string;
}

const OUTPUTS = ["screenshot", "gif", "wav"] as const;
const HEADLESS_OPTIONS = ["seed", "replay", ...OUTPUTS] as const;

const WAV_BYTES_A_TICK = (48_000 / TICKS_PER_SECOND) * 4;

const HELP = `
A headless run prints only what the cart logs. It executes the cart with your
rights, so run only projects that you trust.
${examples(
  "tortuga run my-game",
  "tortuga run my-game --frames 60 --screenshot title.png",
  "tortuga run my-game --frames 300 --replay jump.replay --gif jump.gif",
)}`;

export function define(command: Command): void {
  const frames = new Option("--frames <count>", "run this many ticks with no window; 60 are a second");
  const seed = `the seed of the random numbers (default: the replay's, else ${DEFAULT_SEED})`;

  command
    .description("play a game in a window that follows its files, or headless")
    .argument("<dir>", PROJECT_ARGUMENT)
    .addOption(frames.argParser(wholeNumber(1)).conflicts(WINDOW_OPTIONS))
    .option("--seed <number>", seed, wholeNumber())
    .option("--replay <file>", "take the input from a replay", somePath)
    .option("--screenshot <file>", "write the last frame as a PNG", somePath)
    .option("--gif <file>", "write the whole run as a GIF, at true speed", somePath)
    .option("--wav <file>", "write the whole run's sound, as 48 kHz 16-bit stereo", somePath);
  withWindowOptions(command).addHelpText("after", HELP).action(run);
}

async function run(dir: string, options: RunOptions, command: Command): Promise<void> {
  for (const name of OUTPUTS) {
    const earlier = OUTPUTS.find((other) => options[other] === options[name]);
    if (options[name] && earlier !== name)
      command.error(`tortuga: --${earlier} and --${name} name the same file`);
  }
  if (options.wav && (options.frames ?? 0) > LONGEST_WAV_TICKS) {
    command.error(
      `tortuga: a WAV file holds at most ${LONGEST_WAV_TICKS} ticks. Give --frames a smaller count`,
    );
  }
  if (options.frames !== undefined) return playHeadless(findProject(dir), options.frames, options);

  const headlessOnly = HEADLESS_OPTIONS.find((name) => options[name] !== undefined);
  if (headlessOnly)
    command.error(`tortuga: --${headlessOnly} is for a headless run. Add --frames with a count`);
  await playInWindow(findProject(dir), options);
}

/** Other problems show in the window, and can be mended while it is open. */
async function playInWindow({ root, wad }: ProjectPlace, options: WindowOptions): Promise<void> {
  const { entry, data, problems } = loadProject(new DiskFiles(root), wad);
  if (!entry) throw new ProblemError(...problems);
  await printProblems(problems);

  const { width, height, scale } = data.settings;
  await openWindow({ project: root, wad, view: "play" }, options, {
    width: width * scale,
    height: height * scale,
  });
}

async function playHeadless(place: ProjectPlace, frames: number, options: RunOptions): Promise<void> {
  const replay = options.replay ? await readReplay(options.replay) : undefined;
  const project = await buildProject(place);
  await printProblems(project.warnings);

  const inputs = options.replay ? [options.replay, ...project.inputs] : project.inputs;
  for (const file of OUTPUTS.map((name) => options[name])) if (file) checkOutput(file, inputs);

  const mixer = options.wav ? new OfflineMixer(await decodeSounds(project)) : undefined;
  const sound: Int16Array[] = [];
  const game = new HeadlessRun(project, {
    onMix: mixer && ((mix) => sound.push(mixer.render(mix).slice())),
    replay,
    seed: options.seed,
    onLog: ({ stream, text }) => write(stream, text),
    onAbort: ({ problems }, log) => abort(log, problems),
    recordingBytes: mixer && frames * WAV_BYTES_A_TICK,
  });
  if (options.gif) await writeOutput(options.gif, await recordGif(game, frames), inputs);
  else await game.playTo(frames);

  if (options.screenshot) await writeOutput(options.screenshot, framePng(game.picture()), inputs);
  if (options.wav) await writeOutput(options.wav, encodeWav(sound), inputs);
  await exit();
}

async function readReplay(file: string): Promise<Replay> {
  const { text, warnings } = decodeText(readInput(file), file);
  const replay = parseReplay(text, file, warnings);
  await printProblems(warnings);
  return replay;
}

async function recordGif(game: HeadlessRun, frames: number): Promise<Uint8Array> {
  const gif = new GifWriter();
  await game.playTo(frames, (picture) => gif.add(picture, 1 / TICKS_PER_SECOND));
  return gif.finish();
}
