import { existsSync, rmSync } from "node:fs";
import path from "node:path";
import type { SoundLibrary } from "../../../engine/audio/library";
import { findGitMarks, refuseGitMarks, refuseGitMarksInBytes } from "../../../engine/formats/files/git-marks";
import { decodeText } from "../../../engine/formats/files/text";
import { parseReplay } from "../../../engine/formats/replay/replay";
import {
  checkedTicks,
  frameFileName,
  framesFolder,
  isFrameFileName,
} from "../../../engine/formats/replay/replay-checks";
import {
  parseSoundChecks,
  printSoundChecks,
  SILENT,
  SOUND_FILE,
  SoundChecks,
} from "../../../engine/formats/replay/sound-checks";
import { encodePng, framePng } from "../../../engine/formats/writers/png";
import type { Picture } from "../../../engine/graphics/picture";
import { type Problem, ProblemError } from "../../../engine/problems/problem";
import type { BuiltProject } from "../bundler/build-project";
import { DiskFiles, fileProblem } from "../files/disk-files";
import { writeOutput } from "../files/output-file";
import { HeadlessRun, type RunOptions } from "../headless/headless-run";
import { resolveInside } from "../paths";
import {
  describeDifference,
  differencePicture,
  type Frame,
  frameOfPicture,
  frameOfPng,
} from "./compare-frames";

const DIFFERENCES = ".tortuga/differences";
const MEND = "If the change is meant, run the test with --update";

export interface ReplayOutcome {
  checks: number;
  /** Files that `update` wrote or removed. */
  updated: number;
  problems: Problem[];
}

/** Plays one replay against its saved frames and sound, or with `update` makes them what it plays. */
export class ReplayTest {
  private readonly files: DiskFiles;
  private readonly outcome: ReplayOutcome = { checks: 0, updated: 0, problems: [] };

  constructor(
    private readonly project: BuiltProject,
    private readonly sounds: SoundLibrary,
    private readonly file: string,
    private readonly update: boolean,
    private readonly onAbort: RunOptions["onAbort"],
  ) {
    this.files = new DiskFiles(project.root);
  }

  async run(): Promise<ReplayOutcome> {
    try {
      await this.play();
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.outcome.problems.push(...error.problems);
    }
    return this.outcome;
  }

  private async play(): Promise<void> {
    const replay = parseReplay(decodeText(this.files.read(this.file), this.file).text, this.file);
    const ticks = checkedTicks(replay);
    const heard = new SoundChecks(this.sounds, ticks);
    const game = new HeadlessRun(this.project, {
      replay,
      onLog: async () => {},
      onAbort: this.onAbort,
      onMix: (mix) => heard.hear(mix),
    });
    rmSync(this.inProject(`${DIFFERENCES}/${framesFolder(this.file)}`), { recursive: true, force: true });

    for (const tick of ticks) {
      await game.playTo(tick + 1);
      await this.checkFrame(tick, game.picture());
      this.outcome.checks++;
    }

    await this.checkSound(heard.sums);

    // Input after the last check is played too, since it may lead to a crash.
    await game.playTo((replay.events.at(-1)?.tick ?? 0) + 1);
    if (this.update) this.removeFramesOtherThan(ticks.map(frameFileName));
  }

  private async checkFrame(tick: number, picture: Picture): Promise<void> {
    const name = `${framesFolder(this.file)}/${frameFileName(tick)}`;
    const actual = frameOfPicture(picture);
    const expected = this.savedFrame(name);
    const difference = expected && describeDifference(expected, actual);
    if (expected && !difference) return;

    if (this.update) {
      await this.write(name, framePng(picture));
      this.outcome.updated++;
    } else if (expected) {
      await this.write(`${DIFFERENCES}/.gitignore`, new TextEncoder().encode("*\n"));
      await this.write(`${DIFFERENCES}/${name}`, encodePng(differencePicture(expected, actual)));
      this.complain(
        `the frame of tick ${tick} has changed: ${difference}. See ${DIFFERENCES}/${name}. ${MEND}`,
      );
    } else {
      this.complain(`tick ${tick} has no saved frame. Run the test with --update to write ${name}`);
    }
  }

  private async checkSound(actual: ReadonlyMap<number, string>): Promise<void> {
    const name = `${framesFolder(this.file)}/${SOUND_FILE}`;
    const written = existsSync(this.inProject(name)) ? decodeText(this.files.read(name), name).text : "";
    if (!this.update) refuseGitMarks(written, name);

    const saved = parseSoundChecks(written);
    const ticks = [...actual.keys()];
    const changed = ticks.findIndex((tick) => actual.get(tick) !== (saved.get(tick) ?? SILENT));
    const text = printSoundChecks(actual);

    if (this.update && (text !== printSoundChecks(saved) || findGitMarks(written, name))) {
      if (text) await this.write(name, new TextEncoder().encode(text));
      else rmSync(this.inProject(name));
      this.outcome.updated++;
    } else if (changed >= 0) {
      const stretch = `ticks ${changed > 0 ? ticks[changed - 1] + 1 : 0} to ${ticks[changed]}`;
      this.complain(
        `the sound of ${stretch} has changed. Hear it with tortuga run --replay and --wav. ${MEND}`,
      );
    }
  }

  private savedFrame(name: string): Frame | undefined {
    if (!existsSync(this.inProject(name))) return undefined;

    const bytes = this.files.read(name);
    try {
      return frameOfPng(bytes);
    } catch (error) {
      if (this.update) return undefined;
      refuseGitMarksInBytes(bytes, name);

      const cause = error instanceof Error ? error.message : error;
      throw fileProblem(
        name,
        `this saved frame cannot be read: ${cause}. Run the test with --update to write it again`,
      );
    }
  }

  private removeFramesOtherThan(wanted: string[]): void {
    const folder = framesFolder(this.file);
    for (const name of this.files.list(folder) ?? []) {
      if (!isFrameFileName(name) || wanted.includes(name)) continue;

      rmSync(path.join(this.inProject(folder), name));
      this.outcome.updated++;
    }
  }

  private inProject(name: string): string {
    return resolveInside(this.project.root, name);
  }

  private write(name: string, bytes: Uint8Array): Promise<void> {
    return writeOutput(this.inProject(name), bytes, this.project.inputs);
  }

  private complain(message: string): void {
    this.outcome.problems.push({ severity: "error", file: this.file, message });
  }
}
