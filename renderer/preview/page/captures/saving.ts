// Puts what the frame captures into the project.

import { parseReplay, printReplay } from "../../../../engine/formats/replay/replay";
import {
  frameFileName,
  framesFolder,
  REPLAY_EXTENSION,
} from "../../../../engine/formats/replay/replay-checks";
import {
  parseSoundChecks,
  printSoundChecks,
  SOUND_FILE,
} from "../../../../engine/formats/replay/sound-checks";
import { call } from "../../../base/host/client";
import { announce, reportFailure } from "../../../base/ui/toasts";
import { createFiles } from "../../../model/changes/operations";
import { complainOfPath, freeName } from "../../../model/project/names";
import { inProject } from "../../../model/project/store";
import type { Captured, CaptureRequest } from "../../messages/frame-messages";
import { frameLink } from "../link/frame-link";

const TESTS_FOLDER = "tests";

async function ask(request: CaptureRequest): Promise<Captured> {
  const captured = await frameLink()?.capture(request);
  if (!captured?.files.length) throw new Error("The game has shown nothing to save yet.");
  return captured;
}

function announceSaved(path: string, advice = ""): void {
  const reveal = (): unknown => call("files.reveal", { ...inProject(), path }).catch(reportFailure);
  announce(`Saved ${path}.${advice}`, { label: "Show file", run: reveal });
}

export async function savePicture(what: "screenshot" | "gif"): Promise<void> {
  const [bytes] = (await ask({ what })).files;
  const pathOf = (name: string): string => `captures/${name}.${what === "gif" ? "gif" : "png"}`;
  const path = pathOf(freeName(what === "gif" ? "clip" : what, (name) => !complainOfPath(pathOf(name))));

  await createFiles([[path, bytes]]);
  announceSaved(path);
}

export function replayPath(name: string): string {
  return `${TESTS_FOLDER}/${name}${REPLAY_EXTENSION}`;
}

export function complainOfReplayName(name: string): string | undefined {
  return complainOfPath(replayPath(name)) ?? complainOfPath(framesFolder(replayPath(name)));
}

/** Writes the run as far as the last check, and the frame of each check. */
export async function saveReplay(name: string, checks: number[]): Promise<void> {
  const path = replayPath(name);
  const { files, endsDifferently } = await ask({ what: "replay", checks });
  const [text, heard, ...frames] = files;

  // The frame is not trusted, so only what reads as a replay is written as one.
  const replay = printReplay(parseReplay(new TextDecoder().decode(text), path));
  const sound = new TextEncoder().encode(printSoundChecks(parseSoundChecks(new TextDecoder().decode(heard))));
  const soundFiles: [string, Uint8Array][] =
    sound.length > 0 ? [[`${framesFolder(path)}/${SOUND_FILE}`, sound]] : [];
  await createFiles([
    [path, new TextEncoder().encode(replay)],
    ...soundFiles,
    ...frames
      .slice(0, checks.length)
      .map((png, index): [string, Uint8Array] => [
        `${framesFolder(path)}/${frameFileName(checks[index])}`,
        png,
      ]),
  ]);
  announceSaved(
    path,
    endsDifferently
      ? " On the present code it ends differently from the run that you played, and its frames show that."
      : " The command tortuga test plays it.",
  );
}
