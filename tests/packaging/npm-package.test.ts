import { cpSync, existsSync, realpathSync, rmSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { makeFolder } from "../support/project";
import { expectToWork, run } from "./installed";

const QUICKLY = { npm_config_prefer_offline: "true", npm_config_audit: "false", npm_config_fund: "false" };

// Both installations go here in turn, so the dependencies are unpacked only once.
const home = makeFolder({ "package.json": "{}" });

function npm(cwd, ...args) {
  // `npm test` passes its own settings down, and one of them names the checkout as the place to install into.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_)/.test(name),
  );
  return run("npm", args, { cwd, env: { ...Object.fromEntries(inherited), ...QUICKLY } });
}

async function install(source) {
  rmSync(path.join(home, "node_modules/tortuga-studio"), { recursive: true, force: true });
  await npm(home, "install", source);
  return realpathSync(path.join(home, "node_modules/.bin/tortuga"));
}

/** A repository of the checkout as it is now, with nothing that git ignores. */
async function repository() {
  const cwd = makeFolder();
  const { stdout } = await run("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of stdout.split("\0").filter(existsSync)) cpSync(file, path.join(cwd, file));

  const settings = ["user.name=Test", "user.email=test@example.invalid", "commit.gpgsign=false"];
  await run("git", ["init", "--quiet"], { cwd });
  await run("git", ["add", "."], { cwd });
  await run("git", [...settings.flatMap((setting) => ["-c", setting]), "commit", "-qm", "All"], { cwd });
  return cwd;
}

test("installed from npm pack, everything works", { timeout: 300_000 }, async () => {
  const folder = makeFolder();
  // The checkout is built already, and other tests are using it.
  const { stdout } = await npm(".", "pack", "--ignore-scripts", "--silent", "--pack-destination", folder);

  await expectToWork(await install(path.join(folder, stdout.trim().split("\n").at(-1))));
  expect(existsSync(path.join(home, "node_modules/electron/package.json"))).toBe(true);
});

test("installed from a git URL, it builds itself and everything works", { timeout: 300_000 }, async () => {
  await expectToWork(await install(`git+${pathToFileURL(await repository())}`));
});
