import { createHash } from "node:crypto";

const known = new WeakMap<Uint8Array, string>();

/** The same for equal bytes. They must not change afterwards. */
export function fingerprint(bytes: Uint8Array): string {
  const print = known.get(bytes) ?? createHash("sha256").update(bytes).digest("base64");
  known.set(bytes, print);
  return print;
}
