import { call } from "../../base/host/client";
import { inProject } from "./store";

/** One of the studio's own small records about the project, as JSON that may be anything. Null if there is none. */
export function readRecord(key: string): Promise<unknown> {
  return call("state.read", { ...inProject(), key }).catch(() => null);
}

/** Records are a convenience, so a project that cannot be written to just goes without them. */
export async function writeRecord(key: string, value: unknown): Promise<void> {
  await call("state.write", { ...inProject(), key, value }).catch(() => {});
}
