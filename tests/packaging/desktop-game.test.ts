import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import { extractAll, extractFile } from "@electron/asar";
import { zipSync } from "fflate";
import { NtExecutable, NtExecutableResource, Resource } from "resedit";
import { expect, onTestFinished, test, vi } from "vitest";
import { runCommand } from "../support/command";
import { contentsOf } from "../support/host";
import { readPng } from "../support/picture";
import { cartSource, makeFolder, makeProject, readFile, writeFiles } from "../support/project";
import { openWindow } from "../support/studio";
import { gameStandIn } from "./game-stand-in";
import { fusesOf, LINUX_FILES, linuxRuntime, macRuntime, windowsRuntime } from "./runtimes";

// biome-ignore lint/suspicious/noTemplateCurlyInString: electron-builder would take it for a macro.
const TITLE = '../Sea & <b>"${env.HOME}"';
const NAME = "Sea b env HOME";
const HARDENED = "00001100";

function game(title = TITLE) {
  const parts = {
    setup: 'let color = game.storage.get("color") ?? 3;',
    update:
      'if (game.input.justPressed("primary")) { game.storage.set("color", ++color); game.audio.playNote("C4", 0.1); }',
    render: "screen.clear(color);",
  };
  return makeProject(parts, { "game.wad": `game: { title: ${JSON.stringify(title)}, scale: 8 }\n` });
}

async function exportTo(out, target, runtime, { project = game(), env = {}, arch = undefined } = {}) {
  const TMPDIR = makeFolder();
  const flags = ["--target", target, "--out", out, ...(runtime ? ["--electron-dist", runtime] : [])];
  if (arch) flags.push("--arch", arch);
  const outcome = await runCommand(["export", project, ...flags], { env: { TMPDIR, ...env } });

  expect(readdirSync(TMPDIR).filter((name) => name.startsWith("tortuga"))).toEqual([]);
  return outcome;
}

async function serve(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

/** Runs the archive's own main process against a stand-in for Electron. */
async function launch(archive) {
  const folder = makeFolder();
  extractAll(archive, folder);

  const electron = gameStandIn(folder, makeFolder());
  const load = (name) => (name === "electron" ? electron : createRequire(import.meta.url)(name));
  new Function("require", readFile(folder, "main.cjs"))(load);
  await vi.waitUntil(() => electron.windows[0]?.address);
  return electron;
}

test("a Linux game is hardened, and plays and saves from its archive with no npm at hand", async () => {
  const out = makeFolder();
  expect(await exportTo(out, "linux", linuxRuntime(), { env: { PATH: "" } })).toMatchObject({ status: 0 });

  expect(statSync(path.join(out, "sea-b-env-home")).mode & 0o111).toBe(0o111);
  expect(fusesOf(path.join(out, "sea-b-env-home.bin"))).toBe(HARDENED);
  expect(readdirSync(path.join(out, "resources"))).toEqual(["app.asar"]);

  const { protocol, windows } = await launch(path.join(out, "resources/app.asar"));
  expect(windows[0].options.title).toBe(TITLE);
  expect(readPng(windows[0].options.icon).width).toBe(256);

  const response = await protocol.handle.mock.calls[0][1]({ url: windows[0].address });
  const body = await response.text();
  const { page, errors } = await openWindow(
    await serve((_, answer) => answer.writeHead(200, Object.fromEntries(response.headers)).end(body)),
  );
  const color = async () => readPng(await page.screenshot()).index(720, 450);

  await expect.poll(color).toBe(3);
  await page.keyboard.press("z");
  await expect.poll(color).toBe(4);
  await page.reload();
  await expect.poll(color).toBe(4);
  expect([await page.title(), errors]).toEqual([TITLE, []]);
});

test("a Windows game's program has its name and icon", async () => {
  const out = makeFolder();
  expect(await exportTo(out, "win", windowsRuntime())).toMatchObject({ status: 0 });

  const program = path.join(out, `${NAME}.exe`);
  const { entries } = NtExecutableResource.from(NtExecutable.from(readFileSync(program)));
  const [version] = Resource.VersionInfo.fromEntries(entries);
  const [icon] = Resource.IconGroupEntry.fromEntries(entries);

  expect(version.getStringValues({ lang: 1033, codepage: 1200 }).ProductName).toBe(NAME);
  expect(icon.getIconItemsFromEntries(entries).map(({ bin }) => readPng(new Uint8Array(bin)).width)).toEqual([
    16, 32, 48, 64, 128, 256,
  ]);
  expect(entries.map(({ id }) => id)).toContain("ELECTRONASAR");
  expect(fusesOf(program)).toBe(HARDENED);
});

test("a macOS game shows its title as text, and keeps its links", async () => {
  const out = makeFolder();
  expect(await exportTo(out, "mac", macRuntime())).toMatchObject({ status: 0 });

  const contents = path.join(out, `${NAME}.app/Contents`);
  const framework = path.join(contents, "Frameworks/Electron Framework.framework/Electron Framework");
  const plist = readFile(contents, "Info.plist").replace(/>\s+</g, "><");
  const icon = readFileSync(path.join(contents, "Resources/icon.icns"));

  expect(plist).toContain(`<string>${TITLE.replace("&", "&amp;").replace("<b>", "&lt;b&gt;")}</string>`);
  // Electron finds its helpers by this name.
  expect(plist).toContain(`<key>CFBundleName</key><string>${NAME}</string>`);
  expect(existsSync(path.join(contents, `Frameworks/${NAME} Helper.app`))).toBe(true);
  expect([icon.toString("latin1", 0, 4), icon.readUInt32BE(4)]).toEqual(["icns", icon.length]);
  expect([readlinkSync(framework), fusesOf(framework)]).toEqual(["Versions/A/Electron Framework", HARDENED]);
});

test("a macOS game with an accent in its title names its helper to the byte, and says when it needs signing", async () => {
  const out = makeFolder();
  const { stderr } = await exportTo(out, "mac", macRuntime(), {
    project: game("Caf\u00e9 Quest"),
    arch: "arm64",
  });

  const contents = path.join(
    out,
    readdirSync(out).find((name) => name.endsWith(".app")),
    "Contents",
  );
  const [, name] = readFile(contents, "Info.plist").match(/<key>CFBundleName<\/key>\s*<string>(.*?)</);
  expect(name.normalize()).toBe("Caf\u00e9 Quest");
  expect(readdirSync(path.join(contents, "Frameworks"))).toContain(`${name} Helper.app`);
  expect(stderr.includes("codesign")).toBe(process.platform !== "darwin");
});

test("the processor that is asked for is downloaded, through the proxy", async () => {
  const asked = [];
  const refuse = ({ url }, answer) => {
    asked.push(url);
    answer.writeHead(403).end();
  };
  const [mirror, http_proxy] = [await serve(refuse), await serve(refuse)];
  const cache = makeFolder();
  const unset = Object.keys(process.env)
    .filter((name) => /proxy/i.test(name))
    .map((name) => [name, ""]);
  const env = {
    ...Object.fromEntries(unset),
    ELECTRON_MIRROR: mirror,
    npm_config_electron_mirror: mirror,
    http_proxy,
    XDG_CACHE_HOME: cache,
    HOME: cache,
  };
  const { stderr } = await exportTo(makeFolder(), "win", undefined, { env, arch: "arm64" });

  // Only a proxy is asked for a whole address.
  expect(asked).toEqual([expect.stringMatching(new RegExp(`^${mirror}.*-win32-arm64.zip$`))]);
  expect(stderr).toMatch(/through the proxy 127.0.0.1:\d+ \(.*403.*win32-arm64\.zip/);
});

test("a runtime for another processor than the one asked for is refused", async () => {
  const { status, stderr } = await exportTo(makeFolder(), "win", windowsRuntime(), { arch: "arm64" });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/for Windows on arm64 \(it is for x64\)/)]);
});

test.each([
  ["holds other files", "documents", /is not an earlier export/],
  ["holds the project", ".", /the project is in this folder/],
  ["is the current one", "here", /the folder that it is run from/],
])("a folder that %s is refused and left as it was", async (_, name, reason) => {
  const home = makeFolder({
    "documents/notes.txt": "Mine",
    "here/.tortuga-export": "",
    "pond/game.wad": "",
    "pond/main.ts": cartSource(),
  });
  const before = contentsOf(home);
  const flags = ["--target", "linux", "--out", path.join(home, name), "--electron-dist", linuxRuntime()];
  const { status, stderr } = await runCommand(["export", "../pond", ...flags], {
    cwd: path.join(home, "here"),
  });

  expect([status, contentsOf(home)]).toEqual([1, before]);
  expect(stderr).toMatch(reason);
});

test("a runtime for another system is refused", async () => {
  const out = path.join(makeFolder(), "out");
  const { status, stderr } = await exportTo(out, "win", linuxRuntime());

  expect([status, existsSync(out)]).toEqual([1, false]);
  expect(stderr).toMatch(/is not Electron's runtime for Windows.*electron-v[\d.]+-win32-x64\.zip/);
});

test("a runtime is checked, downloaded once and cached, and one that cannot be had changes nothing", async () => {
  const { version } = JSON.parse(readFile(".", "node_modules/electron/package.json"));
  const name = `electron-v${version}-linux-x64.zip`;
  const zip = zipSync(
    Object.fromEntries(Object.entries(LINUX_FILES).map(([file, text]) => [file, Buffer.from(text)])),
  );
  const files = {
    [name]: zip,
    "SHASUMS256.txt": `${createHash("sha256").update(zip).digest("hex")} *${name}`,
  };

  const ELECTRON_MIRROR = await serve(({ url }, answer) => {
    const file = files[path.basename(url)];
    answer.writeHead(file ? 200 : 404).end(file);
  });
  const cache = makeFolder();
  const official = {
    ELECTRON_MIRROR,
    npm_config_electron_mirror: ELECTRON_MIRROR,
    XDG_CACHE_HOME: cache,
    HOME: cache,
  };
  const env = { ...official, electron_use_remote_checksums: "1" };
  const project = game("Pond");
  const out = path.join(project, "release");

  const refused = await exportTo(out, "linux", undefined, { project, env: official });
  expect([refused.status, existsSync(out)]).toEqual([1, false]);
  expect(refused.stderr).toMatch(
    /could not be downloaded \(.*checksum.*Check your connection.*--electron-dist/,
  );

  expect(await exportTo(out, "linux", undefined, { project, env })).toMatchObject({ status: 0 });
  delete files[name];
  writeFiles(project, { "main.ts": readFile(project, "main.ts").replace('"C4"', '"G#7"') });
  expect(await exportTo(out, "linux", undefined, { project, env })).toMatchObject({ status: 0 });
  expect(`${extractFile(path.join(out, "resources/app.asar"), "index.html")}`).toContain("G#7");

  const before = readdirSync(out);
  const missing = await exportTo(out, "win", undefined, { project, env });
  expect(missing.stderr).toMatch(/runtime for Windows could not be downloaded \(.*404/);
  expect([missing.status, readdirSync(out)]).toEqual([1, before]);
});
