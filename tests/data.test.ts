// Data files where they meet the rest: rewind, the type checker, renaming and exports.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are a cart's code
import { expect, test } from "vitest";
import { checkReferences, indexOnDisk } from "../electron/host/check/check-references";
import { checkTypes } from "../electron/host/check/check-types";
import { unusedParts } from "../electron/host/export/optional-parts";
import { assetUses } from "../engine/formats/references/asset-uses";
import { followRename } from "../engine/formats/references/following";
import { builderOf, LiveGame, SETTINGS } from "./support/live";
import { makeFolder } from "./support/project";

const cart = (body) =>
  `import { defineCart, Vec } from "tortuga"; export default defineCart((game) => {\n${body}\n});`;

test("an edit reaches a held row, a rewind takes back both it and the cart's change, and no other console sees either", async () => {
  const foes = (speed) => ({ kind: "data", name: "foes", data: { json: `[{"hp":9,"speed":${speed}}]` } });
  const body =
    'const [bat] = game.assets.data("foes"); return { update() { console.log(bat.hp--, bat.speed); } };';
  const program = await builderOf().live({ "main.ts": cart(body) });
  const data = { settings: SETTINGS, assets: [foes(1)] };

  const game = new LiveGame(program, { data });
  game.play(2, { snapshotAt: 1 });
  game.play(1, { edits: [{ tick: 2, assets: [foes(5)] }] });
  game.goBackTo(game.snapshots.find(({ tick }) => tick === 1));
  game.play(1);
  const other = new LiveGame(program, { data });
  other.play(1);

  expect([game.lines, other.lines]).toEqual([["9 1", "8 1", "7 5", "8 1"], ["9 1"]]);
});

test("code is checked against each file's own shape", async () => {
  const right = [
    'const foes = game.assets.data("foes"), talk = game.assets.data("talk"), key: string = foes[0].name;',
    "const hp: number = foes[0].hp + (foes[0].gold ?? 0) + talk.lines.hello.length + talk.speed;",
    "const lines: string[] = [...talk.lines[key], ...talk.lines[`line${hp}`]].map((line) => line.trim());",
    "const all: string[][] = Object.values(talk.lines), byName: Record<string, string[]> = talk.lines;",
    'const text: string = game.assets.data("note"), size: number = game.assets.data(`level${hp}`).size;',
    'foes.push({ name: "eel", hp: 1, gold: null }); talk.lines = { hello: [], bye: [] };',
    'const { seen, at } = game.storage.get("save", { seen: new Set<number>(), at: new Vec() }); seen.has(at.x);',
  ];
  const wrong = [
    "console.log(foes[0].hpp);",
    "console.log(talk.sped);",
    "talk.lines.helo.length;",
    "foes[0].gold + 1;",
    "foes[0].hp.trim();",
    'game.assets.data("fose");',
    'game.storage.get<number>("best") + 1;',
  ];
  const root = makeFolder({
    "game.wad": "data: { foes: foes.csv, talk: talk.yaml, note: note.txt, level1: one.json }",
    "foes.csv": "name,hp,gold\nbat,3,\ncrab,12,5",
    "talk.yaml": "speed: 2\nlines: { hello: [Hi], bye: [Bye] }",
    "note.txt": "Hi",
    "one.json": '{ "size": 3 }',
    "main.ts": cart([...right, ...wrong, "return {};"].join("\n")),
  });

  const faulted = (await checkTypes(root, "main.ts")).map(({ line }) => [...right, ...wrong][line - 2]);
  expect(faulted).toEqual(wrong);
});

test("a sprite's name in data follows a rename, and one that names nothing is found", () => {
  const files = {
    "game.wad": "sprites: { bat: a.spr, crab: a.spr }\ndata: { a: a.csv, b: b.yaml, c: c.json }\n",
    "a.spr": "",
    "a.csv": 'says;sprite\n"one\n""two""";crab\nbat; bat \nthree;crabb\n',
    "b.yaml": "- &first { sprite: bat } # bat\n- *first\n",
    "c.json": '[{ "sprite": "bat" }]',
    "main.ts": cart('for (const foe of game.assets.data("a")) game.assets.sprite(foe.sprite);'),
  };
  const root = makeFolder(files);
  const [index, bat] = [indexOnDisk(root, "game.wad"), { kind: "sprite", name: "bat" }];
  const likely = assetUses(index, bat).flatMap(({ doubt }) => (doubt?.isLikely ? doubt.group : []));
  const follow = followRename(index, bat, "owl; 2", new Set(likely));

  expect(["a.csv", "b.yaml", "c.json"].map((path) => follow(files[path], path))).toEqual([
    'says;sprite\n"one\n""two""";crab\nbat; "owl; 2" \nthree;crabb\n',
    '- &first { sprite: "owl; 2" } # bat\n- *first\n',
    '[{ "sprite": "owl; 2" }]',
  ]);
  expect(checkReferences(root, "game.wad")).toMatchObject([{ file: "a.csv", line: 5, column: 7 }]);
});

test("an export leaves saved data out only if its code never names storage", () => {
  const leftOut = (code) => unusedParts({ code, assets: [] }).flatMap(({ modules }) => modules);
  expect(leftOut("game.screen")).toEqual(expect.arrayContaining(["console/storage", "web/saved-data"]));
  expect(leftOut("const{storage}=game")).not.toContain("console/storage");
});
