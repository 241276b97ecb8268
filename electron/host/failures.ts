// What can go wrong in the host, as whole sentences for the user.
import { ProblemError } from "../../engine/problems/problem";
import type { Failure } from "./contract";

/** Something that the host will not do. The message is a whole sentence. */
export class Refusal extends Error {}

/** Files that are not at the revision which a change expected. */
export class Conflict extends Error {
  constructor(readonly paths: string[]) {
    super(`${paths.join(", ")} changed on disk, so nothing was saved.`);
  }
}

const CAUSES: Record<string, string> = {
  ENOSPC: "the disk is full. Free some space and try again",
  EDQUOT: "your share of the disk is full. Free some space and try again",
  EFBIG: "the file is too large for this disk",
  EROFS: "the disk is read-only. Copy the project to another place",
  EACCES: "permission is denied. Check the permissions of the file and its folder",
  EPERM: "permission is denied. Check that it is not read-only or open in another program",
  EBUSY: "another program is using it",
  ENOENT: "it does not exist",
  ENOTDIR: "a file is in the place of one of its folders",
  EISDIR: "it is a folder",
  EEXIST: "something else has that name",
  ENAMETOOLONG: "the name is too long",
  EXDEV: "it is on another disk than the project's folder",
  EIO: "the disk reports a fault",
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

export function isMissing(error: unknown): boolean {
  return errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Turns a system error into "Could not `attempt`: the cause." Other errors stay as they are. */
export function explained(error: unknown, attempt: string): unknown {
  const cause = CAUSES[errorCode(error) ?? ""];
  return cause ? new Error(`Could not ${attempt}: ${cause}.`, { cause: error }) : error;
}

export async function explaining<Result>(attempt: string, work: () => Result): Promise<Awaited<Result>> {
  try {
    return await work();
  } catch (error) {
    throw explained(error, attempt);
  }
}

export function failureOf(error: unknown): Failure {
  if (error instanceof Conflict) return { code: "conflict", message: error.message, paths: error.paths };
  if (error instanceof Refusal) return { code: "refused", message: error.message };
  if (error instanceof ProblemError) {
    return { code: "problems", message: error.message, problems: [...error.problems] };
  }

  const file = error instanceof Error && "path" in error ? error.path : "a file";
  return { code: "failed", message: messageOf(explained(error, `use ${file}`)) };
}
