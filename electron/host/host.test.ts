import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { apiRequest, openProject, startHost } from "../../tests/support/host";
import { cartSource, makeFolder, makeProject } from "../../tests/support/project";

const ORIGIN = "tortuga://studio";

test("a call needs the whole secret", async () => {
  const { host, secret } = startHost();
  const status = async (presented, name = "studio.info") =>
    (await host.fetch(apiRequest(ORIGIN, presented, name, {}))).status;

  expect(await status(secret)).toBe(200);
  for (const wrong of ["", secret.slice(1), `${secret}0`, startHost().secret]) {
    expect([await status(wrong), await status(wrong, "events")]).toEqual([403, 403]);
  }
  expect(await status(secret, "constructor")).toBe(404);
});

test("a wrong input is refused with its place", async () => {
  const { root, call } = await openProject();

  await expect(call("state.write", { project: root, key: "../a", value: 1 })).rejects.toMatchObject({
    code: "refused",
    message: expect.stringContaining("wrong at key"),
  });
  await expect(call("files.list", { project: makeFolder() })).rejects.toMatchObject({
    message: expect.stringContaining("is not open"),
  });
});

test("pages come with their types and policies, and nothing else is served", async () => {
  const built = makeFolder({
    "renderer/index.html": "studio",
    "renderer/chunks/a.js": "",
    "preview/preview.html": "preview",
    "typings.json": "{}",
    "node/main.js": "",
  });
  const { host } = startHost({ built });
  const get = async (name) => host.fetch(new Request(ORIGIN + name));
  const header = async (name, field) => (await get(name)).headers.get(field);

  expect(await (await get("/#secret=1")).text()).toBe("studio");
  expect(await header("/chunks/a.js", "Content-Type")).toMatch(/^text\/javascript/);
  expect(await header("/typings.json", "Content-Type")).toBe("application/json");
  expect(await header("/", "Content-Security-Policy")).toContain("script-src 'self' 'wasm-unsafe-eval';");
  expect(await header("/preview.html", "Content-Security-Policy")).toMatch(
    /^sandbox allow-scripts; default-src 'none'/,
  );
  expect(await header("/preview.html", "Content-Security-Policy")).not.toMatch(/'self'|connect-src|http/);
  for (const name of ["/..%2fnode/main.js", "/chunks", "/%", "/gone.js"])
    expect((await get(name)).status).toBe(404);
});

test("preferences merge, and they and the recent projects outlive the host", async () => {
  const { root, home, call } = await openProject({ "game.wad": "tiles: {}\ngame:\n  title: Hearts\n" });
  await Promise.all([
    call("studio.setPreferences", { preferences: { theme: "light" } }),
    call("studio.setPreferences", { preferences: { autosave: true } }),
  ]);

  const later = startHost({ home });
  expect(await later.call("studio.info", {})).toMatchObject({
    preferences: { theme: "light", autosave: true },
    recents: [{ root, title: "Hearts" }],
  });
  await later.call("studio.forgetRecent", { root });
  expect((await call("studio.info", {})).recents).toEqual([]);
});

test("damaged settings never stop a start, and are set aside rather than lost", async () => {
  const home = makeFolder({ "preferences.json": "{ broken", "recents.json": '{"format":1,"recents":7}' });
  const { call } = startHost({ home });
  expect(await call("studio.info", {})).toMatchObject({ preferences: {}, recents: [] });

  await call("studio.setPreferences", { preferences: { theme: "dark" } });
  const aside = readdirSync(home).find((name) => name.startsWith("preferences.json.unreadable"));
  expect(readFileSync(path.join(home, aside), "utf8")).toBe("{ broken");
});

test("the first start opens a copy of the platformer, and later ones the welcome screen", async () => {
  const { host, home } = startHost();

  const { project } = await host.withFirstProject({});
  expect(path.dirname(project)).toBe(path.join(home, "projects"));
  expect(existsSync(path.join(project, "game.wad"))).toBe(true);
  expect(await startHost({ home }).host.withFirstProject({})).toEqual({});
});

test("each copy of an example gets a folder of its own", async () => {
  const { call } = startHost();
  const [first, second] = await Promise.all(
    [1, 2].map(() => call("project.copyExample", { id: "platformer" })),
  );
  expect(second.root).toBe(`${first.root} 2`);
});

test("a new project's name is its title, and cannot lead out of its parent", async () => {
  const { call } = startHost();
  const parent = makeFolder();

  const { root } = await call("project.create", { parent, name: "../Cats: 2?", template: "blank" });
  expect(root).toBe(path.join(parent, "Cats 2"));
  expect((await call("studio.info", {})).recents[0].title).toBe("../Cats: 2?");
  expect((await call("studio.listFolders", { path: parent })).folders).toEqual([
    { name: "Cats 2", path: root, isProject: true },
  ]);
});

test("a project's records come back as they were written", async () => {
  const { root: project, call } = await openProject();

  expect(await call("state.read", { project, key: "tabs" })).toBeNull();
  await call("state.write", { project, key: "tabs", value: { open: ["a"] } });
  expect(await call("state.read", { project, key: "tabs" })).toEqual({ open: ["a"] });
});

test("a cart builds with its unsaved text", async () => {
  const { root: project, call } = await openProject(makeProject());
  const unsaved = { "main.ts": cartSource({ update: 'console.log("not saved yet");' }) };

  const { build } = await call("cart.build", { project, entry: "main.ts", unsaved });
  expect(build.code).toContain("not saved yet");
});

test("an export goes where the user says, and not where a link in the project leads", async () => {
  const { root: project, at, call } = await openProject(makeProject());
  const elsewhere = makeFolder();
  symlinkSync(elsewhere, at("export"));
  const exportTo = (out) => call("cart.export", { project, target: "html", out });

  await expect(exportTo("export/game.html")).rejects.toMatchObject({ code: "refused" });
  await exportTo(path.join(elsewhere, "chosen.html"));
  expect(readdirSync(elsewhere)).toEqual(["chosen.html"]);
});
