import { symlinkSync, truncateSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openProject, revision } from "../../../tests/support/host";
import { makeFolder } from "../../../tests/support/project";

const MEBI = 1024 * 1024;

test("the listing leaves out hidden names, and follows links only within the project", async () => {
  const { root, at, call } = await openProject({ "art/é a.spr": "abc", ".env": "", "node_modules/x": "" });
  symlinkSync("art", at("alias"));
  symlinkSync("..", at("art/up"));
  symlinkSync(makeFolder({ private: "" }), at("door"));

  const listing = await call("files.list", { project: root });
  expect(listing.map(({ path, type, size }) => `${type} ${path} ${size}`)).toEqual([
    "folder alias 0",
    "folder alias/up 0",
    "file alias/é a.spr 3",
    "folder art 0",
    "folder art/up 0",
    "file art/é a.spr 3",
    "file door 0",
  ]);
});

test("each file that cannot be read says why, and the rest are read", async () => {
  const { root, at, call } = await openProject({
    good: "text",
    "art/big.map": "",
    "big.level": "#".repeat(5000),
    "big.png": "",
  });
  truncateSync(at("art/big.map"), 33 * MEBI);
  truncateSync(at("big.level"), 33 * MEBI);
  truncateSync(at("big.png"), 257 * MEBI);
  symlinkSync(path.join(makeFolder({ private: "" }), "private"), at("door"));

  const paths = ["gone", "art", "door", "art/big.map", "big.level", "big.png", "good"];
  expect(await call("files.read", { project: root, paths })).toMatchObject([
    { missing: true },
    { missing: false, error: "art is a folder." },
    { missing: false, error: "door leads outside the project through a link." },
    { error: expect.stringContaining("33 MB, and the limit is 32 MB") },
    { error: expect.stringContaining("33 MB, and the limit is 32 MB") },
    { error: expect.stringContaining("257 MB, and the limit is 256 MB") },
    { path: "good", base64: btoa("text"), revision: revision("text") },
  ]);
});

test("packages give their manifests and declarations, linked ones too if they lie in the project", async () => {
  const { root, at, call } = await openProject({
    "node_modules/@scope/a/package.json": "{}",
    "node_modules/@scope/a/index.js": "code",
    "node_modules/@scope/a/types/index.d.ts": "A",
    "node_modules/.pnpm/b/index.d.mts": "B",
  });
  symlinkSync(".pnpm/b", at("node_modules/b"));
  symlinkSync(makeFolder({ "index.d.ts": "C" }), at("node_modules/c"));

  expect(await call("files.packageTypings", { project: root })).toEqual({
    "node_modules/@scope/a/package.json": "{}",
    "node_modules/@scope/a/types/index.d.ts": "A",
    "node_modules/b/index.d.mts": "B",
  });
});
