// `npm run api` writes the API reference, and adds new names to the snapshot. It never takes a line out of that.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { apiPages } from "./pages";
import { readPublicApi, snapshotOf } from "./public-api";

const SNAPSHOT = "tests/docs/public-api.txt";

const api = await readPublicApi();
mkdirSync("docs/api", { recursive: true });
for (const [file, text] of Object.entries(apiPages(api))) writeFileSync(file, text);

const lines = snapshotOf(api);
const lost = readFileSync(SNAPSHOT, "utf8")
  .split(/\r?\n/)
  .filter((line) => line && !lines.includes(line));
writeFileSync(SNAPSHOT, [...lines, ...lost, ""].join("\n"));

if (lost.length > 0) {
  console.error(
    `${lost.join("\n")}\n\nThese are gone or changed. If every cart that used them still works, delete them from the end of ${SNAPSHOT}.`,
  );
  process.exitCode = 1;
}
