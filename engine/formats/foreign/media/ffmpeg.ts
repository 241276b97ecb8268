// What cannot be played is refused with the command that converts it.
import type { ProblemError } from "../../../problems/problem";
import { refusal } from "../refusals";

const TARGETS = {
  sound: { extension: ".ogg", flags: "-vn -ac 2 -c:a libvorbis" },
  video: {
    extension: ".mpg",
    flags: "-vf scale=320:-2 -r 30 -c:v mpeg1video -q:v 4 -bf 0 -c:a mp2 -ac 2 -ar 44100 -f mpeg",
  },
};

/** A path as one word of a command, which neither a shell nor ffmpeg takes for anything else. */
function word(path: string): string {
  const file = /^(-|[^/\\]{2,}:)/.test(path) ? `./${path}` : path;
  return /^[\w./-]+$/.test(file) ? file : `'${file.replaceAll("'", "'\\''")}'`;
}

export function conversionCommand(path: string, kind: keyof typeof TARGETS): string {
  const { extension, flags } = TARGETS[kind];
  const stem = path.replace(/\.[^./\\]*$/, "");
  const out = stem + (path.toLowerCase().endsWith(extension) ? "-converted" : "") + extension;
  return `ffmpeg -i ${word(path)} ${flags} ${word(out)}`;
}

export function unplayable(file: { path: string }, kind: keyof typeof TARGETS, cause: string): ProblemError {
  return refusal(file, `${cause}. Convert it with: ${conversionCommand(file.path, kind)}`);
}
