import { SoundLibrary } from "../../../engine/audio/library";
import { ProblemError } from "../../../engine/problems/problem";
import type { BuiltProject } from "../bundler/build-project";

/** A project's sounds, ready to play. Throws a ProblemError if one cannot be decoded. */
export async function decodeSounds({ data, wadPath, entry }: BuiltProject): Promise<SoundLibrary> {
  const complaints: string[] = [];
  const library = new SoundLibrary((message) => complaints.push(message));
  await library.load(data.assets);
  library.verify();

  if (complaints.length === 0) return library;
  throw new ProblemError(
    ...complaints.map((message) => ({ severity: "error" as const, file: wadPath ?? entry, message })),
  );
}
