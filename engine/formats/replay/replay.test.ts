import fc from "fast-check";
import { expect, test } from "vitest";
import { BUTTONS, MOUSE_BUTTONS } from "../../console/input-event";
import { parseReplay, printReplay } from "./replay";

test("a replay reads with comments, in any order of lines", () => {
  const text = `# A walk.\nSEED 7\nsaved "a #b" { "c": "#" } # note\n\n30 -right +P2:Primary\ncheck 9 3\n 2 +right#go`;
  const button = (tick, player, button, down) => ({ tick, event: { type: "button", player, button, down } });

  expect(parseReplay(text, "walk.replay")).toEqual({
    seed: 7,
    saved: { "a #b": '{ "c": "#" }' },
    events: [button(2, 1, "right", true), button(30, 1, "right", false), button(30, 2, "primary", true)],
    checks: [3, 9],
  });
});

test.each([
  ["1 +up\n2 +rihgt", /^a:2:3: .*Did you mean "right"/],
  ["3 right", /^a:1:3: .*needs \+/],
  ["+right", /^a:1:1: .*not a tick/],
  ["1.5 +up", /^a:1:1: .*not a tick/],
  ["seed x", /^a:1:6: .*whole number/],
  ["seed 1\nseed 2", /^a:2:1: .*twice/],
  ["1 +p5:up", /^a:1:3: .*no player 5/],
  ["1 +p2:key:KeyA", /^a:1:3: .*no player/],
  ["1 +key:a", /^a:1:3: .*KeyA/],
  ["1 mouse=1", /^a:1:3: .*two numbers/],
  ["1 left-stick=2,0", /^a:1:3: .*-1 to 1/],
  ['saved "name" Ada', /^a:1:14: .*not JSON/],
  ["saved best 1", /^a:1:7: .*in quotes/],
  ["check", /^a:1:1: .*no tick/],
])("%j is refused at its place", (text, message) => {
  expect(() => parseReplay(text, "a")).toThrow(message);
});

test("any replay reads back from its text", () => {
  const player = fc.integer({ min: 1, max: 4 });
  const down = fc.boolean();
  const axis = fc.double({ min: -1, max: 1, noNaN: true }).map((value) => value || 0);
  const of = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
  const text = fc.string({ unit: fc.constantFrom(...'a #"\\\n\u2028é') });

  const event = fc.oneof(
    of("button", { player, down, button: fc.constantFrom(...BUTTONS) }),
    of("stick", { player, stick: fc.constantFrom("left", "right"), x: axis, y: axis }),
    of("gamepad", { player, connected: down }),
    of("key", { down, code: fc.constantFrom("KeyQ", "F1", "Space") }),
    of("mouse", { x: fc.integer(), y: fc.integer() }),
    of("mouse-button", { down, button: fc.constantFrom(...MOUSE_BUTTONS) }),
    of("wheel", { delta: axis }),
  );
  const json = fc.oneof(text, fc.jsonValue()).map((value) => JSON.stringify(value));

  const replay = fc.record(
    {
      seed: fc.maxSafeInteger(),
      saved: fc.dictionary(text, json, { minKeys: 1 }),
      events: fc
        .array(fc.record({ tick: fc.nat(20), event }))
        .map((events) => events.sort((first, second) => first.tick - second.tick)),
      checks: fc.uniqueArray(fc.nat(20)).map((ticks) => ticks.sort((first, second) => first - second)),
    },
    { requiredKeys: ["events", "checks"] },
  );

  const property = fc.property(replay, (original) => {
    expect(parseReplay(printReplay(original), "a")).toEqual(original);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("text, labels, fingers and a gamepad's own buttons are printed as they were read", () => {
  const text = String.raw`3 type="a \"#\\ é\n" label:KeyQ="A" touch12=-1,2 -touch12 mouse=1,2,touch +p2:pad:leftTrigger`;
  expect(printReplay(parseReplay(text, "a.replay"))).toBe(`${text}\n`);
  expect(() => parseReplay("3 type=Ann", "a.replay")).toThrow("a.replay:1:3: text is a JSON string");
  expect(() => parseReplay("3 +touch1", "a.replay")).toThrow('as in "touch1=10,20"');
});

test("a key that no keyboard has is still played, with one warning", () => {
  const warnings = [];
  expect(parseReplay("1 +key:Esc\n2 -key:Esc", "a.replay", warnings).events).toHaveLength(2);
  expect(warnings).toMatchObject([{ line: 1, column: 3, message: expect.stringContaining('Use "Escape"') }]);
});
