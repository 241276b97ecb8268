// Installs the dependencies of the project, or of the folder named, when they are missing or differ from the lock file.
// This script is plain JavaScript because it runs before anything that could compile it.
import { execSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { oneAtATime } from "./one-at-a-time.mjs";

const root = new URL(`../${process.argv[2] ?? "."}/`, import.meta.url);
const stamp = new URL("node_modules/.installed-from", root);

/** @returns {string} */
function lockFingerprint() {
  return createHash("sha256")
    .update(readFileSync(new URL("package-lock.json", root)))
    .digest("hex");
}

await oneAtATime("installation", () => {
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lockFingerprint()) return;

  console.error("Installing dependencies…");
  execSync("npm install --include=dev --ignore-scripts --loglevel=error", {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
  writeFileSync(stamp, lockFingerprint());
});
