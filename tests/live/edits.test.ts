// Kinds of edit, each with the state that must survive it. In the code, «old|new» is what the edit changes.
import { expect, test } from "vitest";
import { builderOf } from "../support/live";
import { edited, filesOf } from "./edited-carts";

const IN_PLACE = {
  "a closure": [{ setup: "let sum = 0;", update: "sum += «1|10»;", show: "sum" }, "13"],
  "a function in another file": [
    {
      top: 'import { add } from "./add";',
      "add.ts": "let sum = 0; export function add() { return sum += «1|10»; }",
      show: "add()",
    },
    "13",
  ],
  "every instance of a closure": [
    { setup: "const all = [1, 2].map((sum) => () => (sum += «1|10»));", show: "all.map((f) => f())" },
    "14,15",
  ],
  "a function that is held, and stays the same function": [
    {
      top: "function idle() { return «1|2»; }",
      setup: "const state = idle;",
      show: "state(), state === idle",
    },
    "2 true",
  ],
  "a bound method": [
    {
      top: "class A { x = 0; up() { return this.x += «1|10»; } }",
      setup: "const a = new A(), up = a.up.bind(a);",
      show: "up()",
    },
    "13",
  ],
  "a method, an accessor and a private name": [
    {
      top: "class A { #x = 0; up() { this.#x += «1|10»; } get x() { return this.#x * «1|2»; } }",
      setup: "const a = new A();",
      update: "a.up();",
      show: "a.x",
    },
    "26",
  ],
  "a method that calls super": [
    {
      top: "class A { x = 0; up() { return ++this.x; } } class B extends A { up() { return super.up() * «1|10»; } }",
      setup: "const b = new B();",
      show: "b.up()",
    },
    "40",
  ],
  "an arrow function in a field": [
    { top: "class A { x = 0; up = () => (this.x += «1|10»); }", setup: "const a = new A();", show: "a.up()" },
    "13",
  ],
  parameters: [
    {
      setup:
        "let sum = 0; const add = («{ by }|by, times = 2, ...more») => (sum += by«| * times + more.length»);",
      show: "add(«{ by: 1 }|5, 3, 0»)",
    },
    "19",
  ],
  "a closure that now reads a variable that none did": [
    { setup: "const secret = game.random.integer(7, 7);", show: "«0|secret»" },
    "7",
  ],
  "one of several closures in a list, after another is added before it": [
    {
      setup:
        "const all = []; const fill = () => { «|all.push(() => 'new' + Math.PI);» all.push(() => 'first' + n); all.push(() => «'second'|'2nd'».trim()); };",
      update: "if (n === 1) fill();",
      show: "all.map((f) => f())",
    },
    "first4,2nd",
  ],
  "a constant of the module": [
    { top: "const STEP = «1|10»;", setup: "let sum = 0;", show: "sum += STEP" },
    "13",
  ],
  "a constant of the setup": [{ setup: "const step = «1|10»; let sum = 0;", show: "sum += step" }, "13"],
  "a constant that is worked out from it, in another file": [
    {
      top: 'import { A } from "./a"; const B = Math.max(A * 2, 0);',
      "a.ts": "export const A = «1|10»;",
      show: "B",
    },
    "20",
  ],
  "a constant that a call works out": [
    { top: "const half = (x) => x / 2; const H = half(«2|20»);", show: "H" },
    "10",
  ],
  "a constant that instances have copied": [
    {
      top: "const SPEED = «1|10»; class A { speed = SPEED; x = 0; }",
      setup: "const a = new A();",
      show: "a.x += a.speed",
    },
    "13",
  ],
  "a tuning object that a class holds": [
    {
      top: "const T = { jump: { speed: «1|10» }, at: new Vec(«1|2», 0), tint: rgb(«0|1», 0, 0) }; class A { x = 0; constructor(public jump) {} }",
      setup: "const a = new A(T.jump), at = T.at;",
      show: "a.x += a.jump.speed, at.x, T.tint === rgb(1, 0, 0)",
    },
    "13 2 true",
  ],
  "a frozen tuning object": [
    {
      top: "const T = Object.freeze({ step: «1|10» });",
      setup: "const held = T; let sum = 0;",
      show: "sum += held.step",
    },
    "13",
  ],
  "only the fields whose source changed": [
    { setup: "const hero = { x: 0, speed: «1|10»«|, hat: 'red'» };", show: "hero.x += hero.speed, hero.hat" },
    "13 red",
  ],
  "a constant that now names another object": [
    {
      top: "const EASY = { foes: 1 }, HARD = { foes: 9 }, mode = «EASY|HARD»;",
      show: "mode.foes, EASY.foes",
    },
    "9 1",
  ],
  "an item added to a list": [
    {
      top: "const WAVES = [{ seen: 0 }, «|{ seen: 7 }, »{ seen: 1, last: true }];",
      setup: "const held = WAVES;",
      show: "held[0].seen++, held.length, held[1].seen",
    },
    "3 3 7",
  ],
  "imported JSON": [
    {
      top: 'import tuning from "./tuning.json";',
      "tuning.json": '{ "step": «1|10», "jump": { "height": «1|2» } }',
      setup: "const { jump } = tuning; let sum = 0;",
      show: "sum += tuning.step, jump.height",
    },
    "13 2",
  ],
  "an enum": [
    { top: 'import { Kind } from "./kind";', "kind.ts": "export enum Kind { A«|, B» }", show: "Kind.B" },
    "1",
  ],
  "a constant of a scene that is under way": [
    {
      top: "function scene() { const STEP = «1|10»; let sum = 0; return () => (sum += STEP); }",
      setup: "let go;",
      show: "(go ??= scene())()",
    },
    "13",
  ],
  "new variables and functions": [
    {
      top: "«|let total = 5; function up() { return ++total; }»",
      setup: "«|const { tick } = game, list = new Array(2).fill(first()); function first() { return n; }»",
      show: "«0|up(), tick, list»",
    },
    "6 3 3,3",
  ],
  "a new variable in every instance": [
    {
      top: "function counter(start) { «|let extra = start * 10;» return () => start«| + extra++»; }",
      setup: "let all;",
      show: "(all ??= [1, 2].map(counter)).map((f) => f())",
    },
    "11,22",
  ],
  "new methods, and one that is gone": [
    {
      top: "class A { who() { return 'A'; } } class B extends A { x = 0; «who() { return 'B'; }|static s = 1; get twice() { return this.x * 2; } #p() { return 5; } p() { return this.#p(); }» }",
      setup: "const b = new B();",
      update: "b.x++;",
      show: "b.who()«|, b.twice, b.p(), B.s»",
    },
    "A 8 5 1",
  ],
  "new fields in instances that exist": [
    {
      top: "class A { x = 0; «|list = []; #y = this.x; f = () => this.#y;» constructor() { «|this.z = 9;» } }",
      setup: "const a = new A();",
      update: "a.x++;",
      show: "«0|a.list.length, a.f(), a.z»",
    },
    "0 3 9",
  ],
  "a new class, import and file": [
    {
      top: '«|import { Foe } from "./foe";»',
      "foe.ts": "export class Foe { hp = 3; }",
      show: "«0|new Foe().hp»",
    },
    "3",
  ],
  "a new method of the cart itself": [
    {
      main: 'import { defineCart } from "tortuga"; export default defineCart(() => { let n = 0; return { update() { n++; }, «|render() { console.log(n + " drawn"); }» }; });',
    },
    "drawn",
  ],
  "a new watch": [{ setup: "«|game.watch('n', () => n);»", show: "game.watched.size" }, "1"],
  "renamed things keep their values": [
    {
      top: "class «A|Hero» { «x|px» = 0; «up|climb»() { return ++this.«x|px»; } }",
      setup: "let «sum|total» = 0; const «a|hero» = new «A|Hero»(); «a|hero».«up|climb»();",
      show: "++«sum|total», «a|hero».«up|climb»(), «a|hero» instanceof «A|Hero»",
    },
    "4 5 true",
  ],
  "a function that becomes a generator's next start": [
    { top: "function* walk() { yield «1|10»; }", show: "walk().next().value" },
    "10",
  ],
  "the first async function": [
    { setup: "let got = 0;", update: "«|(async () => { got = await 5; })();»", show: "got" },
    "5",
  ],
};

test.each(Object.entries(IN_PLACE))("goes in place: %s", async (_, [parts, shown]) => {
  const game = await edited(parts);
  expect(game.lines.at(-1)).toBe(`4 ${shown}`);
  expect(game.misses).toEqual([]);
});

const ALREADY_RUN = {
  "a starting position": [{ setup: "\nlet x = «0|50»;", show: "++x" }, "4", 3, true],
  "a field that the game has changed": [
    { setup: "const hero = {\nspeed: «1|10»,\nx: «0|50» };", show: "hero.x += hero.speed" },
    "13",
    4,
    true,
  ],
  "a constant that only the setup read": [
    { setup: "const START = «0|50»;\nlet x = START;", show: "++x" },
    "4",
    3,
    true,
  ],
  "a constructor": [
    {
      top: "class A { x; constructor(x) {\nthis.x = x + «0|50»; } }",
      setup: "const a = new A(0);",
      show: "++a.x",
    },
    "4",
    2,
    true,
  ],
  "the arguments of a constructor": [
    { top: "class A { constructor(public x) {} }", setup: "\nconst a = new A(«0|50»);", show: "++a.x" },
    "4",
    3,
    true,
  ],
  "a statement of the setup": [
    { setup: "const all = []; for (let i = 0; i < 2; i++) {\nall.push(i + «0|50»); }", show: "all" },
    "0,1",
    3,
    true,
  ],
  "a function that only the setup called": [
    { top: "function build() {\nreturn [«0|50»]; }", setup: "const level = build();", show: "level" },
    "0",
    2,
    true,
  ],
  "a constant that was also copied once": [
    { top: "const WAIT = «5|50»;", setup: "\nlet timer = WAIT;", show: "--timer, WAIT" },
    "1 50",
    3,
    false,
  ],
  "a generator that is under way": [
    {
      top: "function* walk() { for (let x = 0; ; ) {\nyield x += «1|10»; } }",
      setup: "const path = walk();",
      show: "path.next().value",
    },
    "4",
    2,
    false,
  ],
  "a cutscene that has just begun": [
    {
      top: "let said = 0; async function scene(game) { await game.wait(9);\nsaid = «1|2»; }",
      update: "if (n === 1) scene(game);",
      show: "said",
    },
    "0",
    2,
    false,
  ],
};

test.each(Object.entries(ALREADY_RUN))(
  "is named, and the rest goes in: %s",
  async (_, [parts, shown, line, wantsReplay]) => {
    const game = await edited(parts);
    expect(game.lines.at(-1)).toBe(`4 ${shown}`);
    expect(game.misses).toEqual([{ file: "main.ts", line, wantsReplay }]);
  },
);

test("an async function that is under way ends on its old code, and calls the new", async () => {
  const game = await edited({
    top: "const name = () => '«old|new»';",
    setup:
      "let go, said; (async () => { await new Promise((resolve) => (go = resolve)); said = '«old|new» ' + name(); })();",
    update: "if (n === 4) go();",
    show: "said",
  });
  game.play();
  expect(game.lines.at(-1)).toBe("5 old new");
  expect(game.misses.filter(({ wantsReplay }) => wantsReplay)).toEqual([]);
});

test("a comment moves the line of an error, and is no edit", async () => {
  const game = await edited({
    top: "«|// Two\n// lines.\n»",
    update: "if (n === 5) throw new Error('five');",
    show: "0",
  });
  const taken = game.snapshots.length;
  game.play();
  expect([game.crash.places[0].line, game.snapshots.length]).toEqual([5, taken]);
});

test("a function that only a new variable has called counts as having run", async () => {
  const parts = (size) => ({
    top: `function build() { return [${size}]; }`,
    setup: "«|const level = build();»",
    show: "«0|level»",
  });
  const game = await edited(parts(1));
  game.edit(await builderOf().live(filesOf(parts(2), 1)));
  game.play();
  expect([game.lines.at(-1), game.misses]).toEqual([
    "5 1",
    [{ file: "main.ts", line: 1, wantsReplay: true }],
  ]);
});
