// Carts that never end a tick, or that take ever more memory.
import { describe, expect, test } from "vitest";
import { runCommand } from "../support/command";
import { cartSource, makeProject } from "../support/project";

/** The cart calls `spin` of spin.ts, in which the line that ends in `// here` is at fault. */
function projectWith(parts, lines, files = {}) {
  const main = `import { spin } from "./src/spin";${cartSource(parts)}`;
  const project = makeProject({}, { "main.ts": main, "src/spin.ts": lines.join("\n"), ...files });
  return {
    project,
    place: `^src/spin\\.ts:${lines.findIndex((line) => line.endsWith("// here")) + 1}:\\d+: `,
  };
}

const IN_TICK_2 = { update: "console.log(game.tick); if (game.tick === 2) spin(game);" };
const SLOW_HELPER = [
  "function sum(count) {",
  "  let total = 0;",
  "  for (let i = 0; i < count; i++) total += i % 7;",
  "  return total;",
  "}",
];

describe("an endless loop", () => {
  const LOOPS = {
    "that calls a slow function": [
      ...SLOW_HELPER,
      "export function spin() {",
      "  let total = 0;",
      "  while (total >= 0) { // here",
      "    total += sum(300_000);",
      "  }",
      "}",
    ],
    "between two loops that end": [
      "export function spin() {",
      "  let total = 0;",
      "  for (const round of [1, 2, 3]) {",
      "    while (true) { // here",
      "      for (let i = 0; i < 300_000; i++) {",
      "        total += round;",
      "      }",
      "    }",
      "  }",
      "}",
    ],
    "that is called from a loop, and spends its time in the engine": [
      "function paint(screen) {",
      "  for (let i = 0; i < 10; i--) { // here",
      "    screen.fillCircle(50, 50, 99, 3);",
      "  }",
      "}",
      "export function spin(game) {",
      "  for (let i = 0; i < 10; i++) paint(game.screen);",
      "}",
    ],
    "that is empty, inside one that catches": [
      "export function spin() {",
      "  for (;;) {",
      "    try {",
      "      for (;;) {} // here",
      "    } catch {}",
      "  }",
      "}",
    ],
  };

  // They run side by side, since each takes the whole time limit.
  test("in a tick is shown at its own line", async () => {
    const runs = Object.entries(LOOPS).map(async ([kind, lines]) => {
      const { project, place } = projectWith(IN_TICK_2, lines);
      expect(await runCommand(["run", project, "--frames", 5]), `a loop ${kind}`).toEqual({
        status: 1,
        stdout: "0\n1\n2\n",
        stderr: expect.stringMatching(`${place}tick 2 ran for more than 10 seconds.*\n$`),
      });
    });
    await Promise.all(runs);
  });

  test("in the set-up is shown at its own line", async () => {
    const { project, place } = projectWith({ setup: "spin();" }, LOOPS["that calls a slow function"]);
    expect(await runCommand(["run", project, "--frames", 5])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(`${place}the cart's set-up ran for more`),
    });
  });

  test("that awaits is shown at its own line, after what the cart logged", async () => {
    const { project, place } = projectWith({ setup: 'console.log("before"); spin();' }, [
      "async function steps() {",
      "  for (let i = 0; i < 50; i++) await 0;",
      "}",
      "export async function spin() {",
      "  for (;;) { // here",
      "    await steps();",
      "  }",
      "}",
    ]);
    expect(await runCommand(["run", project, "--frames", 5])).toEqual({
      status: 1,
      stdout: "before\n",
      stderr: expect.stringMatching(`${place}a promise of the cart ran for more.*\n$`),
    });
  });

  test("is stopped even if the time limit falls while the watchdog is reading the stack", async () => {
    const dawdle = "while (process.uptime() > start + 9 && process.uptime() < start + 16);";
    const setup = `const start = process.uptime(); Error.prepareStackTrace = () => { ${dawdle} }; for (;;) {}`;
    expect(await runCommand(["run", makeProject({ setup }), "--frames", 1])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^main\.ts.*set-up ran for more.*\n$/),
    });
  });

  test("fails its replay in `tortuga test`, and the others are still played", async () => {
    const { project, place } = projectWith(
      { update: 'if (game.input.pressed("up")) spin();' },
      LOOPS["between two loops that end"],
      { "a.replay": "check 0\n", "b.replay": "1 +up\n", "c.replay": "check 0\n" },
    );
    expect(await runCommand(["test", project, "--update"])).toEqual({
      status: 1,
      stdout: expect.stringMatching(/^ok {4}a.*\nFAIL {2}b\.replay\nok {4}c.*\n2 passed, 1 failed\n$/),
      stderr: expect.stringMatching(`${place}tick 1 ran for more.*\n$`),
    });
  });
});

describe("a cart's memory", () => {
  // The limits are half of Node's, and so about 200 MB here.
  const SMALL = { env: { NODE_OPTIONS: "--max-old-space-size=352" } };
  // Each value is about 1 MB, and the carts stop at this many, so that a broken limit cannot harm the machine.
  const MOST_KEPT = 450;
  const KINDS = {
    objects: "Array.from({ length: 20_000 }, (_, x) => ({ x }))",
    "typed arrays": "new Uint8Array(1 << 20).fill(1)",
    surfaces: "game.screen.resize(1024, 1024)",
  };
  const eater = (statement) => [
    "const kept = [];",
    "export function spin(game) {",
    `  ${statement} // here`,
    "}",
  ];

  test.each(Object.entries(KINDS))("is limited when one tick keeps %s without end", async (_, value) => {
    const { project, place } = projectWith(
      IN_TICK_2,
      eater(`for (;;) if (kept.length < ${MOST_KEPT}) kept.push(${value});`),
    );
    expect(await runCommand(["run", project, "--frames", 5], SMALL)).toEqual({
      status: 1,
      stdout: "0\n1\n2\n",
      stderr: expect.stringMatching(`${place}the cart took more than \\d+ MB of memory.*in tick 2\\).*\n$`),
    });
  });

  test.each(Object.entries(KINDS))("is limited when every tick keeps %s", async (_, value) => {
    const { project } = projectWith(
      { update: "console.log(game.tick); spin(game);" },
      eater(`kept.push(${value});`),
    );
    const { status, stdout, stderr } = await runCommand(["run", project, "--frames", MOST_KEPT], SMALL);

    const [, tick] =
      stderr.match(/^\S+ the cart took more than \d+ MB of memory.*in tick (\d+)\).*\n$/) ?? [];
    const logged = stdout.trim().split("\n").map(Number);
    expect([status, logged]).toEqual([1, [...logged.keys()]]);
    expect([logged.length - 1, logged.length]).toContain(Number(tick));
  });

  test("fails a replay in `tortuga test`", async () => {
    const { project } = projectWith(
      { setup: "spin();" },
      eater(`for (;;) if (kept.length < ${MOST_KEPT}) kept.push(${KINDS["typed arrays"]});`),
      {
        "a.replay": "check 0\n",
      },
    );
    expect(await runCommand(["test", project], SMALL)).toEqual({
      status: 1,
      stdout: "FAIL  a.replay\n",
      stderr: expect.stringMatching(/MB of memory.*in the cart's set-up\).*\n$/),
    });
  });

  test.each(Object.entries(KINDS))("does not count %s that are let go", async (_, value) => {
    const { project } = projectWith({ update: "spin(game);" }, eater(`kept[game.tick % 80] = ${value};`));
    expect(await runCommand(["run", project, "--frames", 500], SMALL)).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
  });
});
