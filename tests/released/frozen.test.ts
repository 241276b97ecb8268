import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";

const RELEASED = import.meta.dirname;

function checksumsOf(folder) {
  return Object.fromEntries(
    readdirSync(folder, { recursive: true })
      .filter((name) => statSync(path.join(folder, name)).isFile())
      .map((name) => [
        name.replaceAll(path.sep, "/"),
        createHash("sha256")
          .update(readFileSync(path.join(folder, name)))
          .digest("hex"),
      ]),
  );
}

function listedChecksums(release) {
  const lines = readFileSync(path.join(RELEASED, `${release}.sha256`), "utf8")
    .trimEnd()
    .split("\n");
  return Object.fromEntries(lines.map((line) => line.split("  ").reverse()));
}

// A release counts if either its folder or its list is here, so neither can go missing unnoticed.
const releases = new Set(readdirSync(RELEASED).flatMap((name) => name.match(/^format-[^.]+/) ?? []));

it.each([...releases])("no file of %s has been changed, added or removed", (release) => {
  expect(checksumsOf(path.join(RELEASED, release))).toEqual(listedChecksums(release));
});
