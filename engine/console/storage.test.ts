import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { parseReplay, printReplay } from "../formats/replay/replay";
import { Random, Rect, Vec } from "../index";
import { GameStorage } from "./storage";

/** With a key of one letter and the two quotes, it takes this many characters. */
const taking = (characters) => "x".repeat(characters - 3);

test("it fills to the last character, and a set past that throws and changes nothing", () => {
  const storage = new GameStorage({ a: "12" });
  storage.set("b", taking(4_999_997));
  storage.takeChanges();

  expect(() => storage.set("a", 123)).toThrow(
    new RangeError(
      '"a" cannot be saved: the saved data would be 5000001 characters, and the limit is 5000000. Save less, or remove other keys.',
    ),
  );
  expect(() => storage.set("c", 1)).toThrow(RangeError);
  expect([storage.get("a"), storage.keys(), storage.takeChanges()]).toEqual([12, ["a", "b"], undefined]);
});

test("what is replaced, removed or cleared gives its room back", () => {
  const storage = new GameStorage({});
  storage.set("a", taking(5_000_000));
  storage.set("a", taking(4_000_000));
  storage.remove("a");
  storage.set("b", taking(5_000_000));
  storage.clear();
  storage.set("c", taking(5_000_000));
  expect(storage.keys()).toEqual(["c"]);
});

test("data that is over the limit loads whole, and may shrink but not grow", () => {
  const storage = new GameStorage({ a: JSON.stringify(taking(5_200_000)), b: "1" });
  expect(storage.get("a").length).toBe(5_199_997);

  storage.set("b", 2);
  storage.set("a", taking(5_100_000));
  expect(() => storage.set("b", 10)).toThrow(RangeError);
  storage.remove("b");
  expect(storage.takeChanges().a.length).toBe(5_099_999);
});

/** Through a replay's file and into another console's storage. */
function reopened(value) {
  const storage = new GameStorage({});
  storage.set("save", value);
  const replay = printReplay({ saved: storage.all(), events: [], checks: [] });
  return new GameStorage(parseReplay(replay, "a.replay").saved).get("save");
}

function textOf(value) {
  const storage = new GameStorage({});
  storage.set("save", value);
  return storage.all().save;
}

test("sets, maps, typed arrays, vectors and numbers that are not finite come back, nested anywhere", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constantFrom(Infinity, -Infinity, NaN, null, new Vec(1, Infinity)), fc.nat(), fc.string()),
      fc.oneof(fc.float32Array(), fc.float64Array(), fc.uint8ClampedArray(), fc.bigInt64Array()),
      fc.array(tie("value")),
      fc.array(fc.option(tie("value"), { nil: undefined })).map((items) => new Set(items)),
      fc.array(fc.tuple(tie("value"), tie("value"))).map((pairs) => new Map(pairs)),
      fc
        .array(fc.tuple(fc.constantFrom("a", "0", "$", "$Set", "$$Set", "__proto__"), tie("value")))
        .map(Object.fromEntries),
    ),
  }));
  fc.assert(fc.property(value, (saved) => isDeepStrictEqual(reopened(saved), saved)));
});

test("the typed form is permanent", () => {
  const value = { seen: new Set(["a"]), bag: new Map([[1, new Vec(3, 4)]]), $best: NaN, b: Uint8Array.of(7) };
  const text =
    'typed {"seen":{"$Set":["a"]},"bag":{"$Map":[[1,{"$Vec":[3,4]}]]},"$$best":{"$Number":"NaN"},"b":{"$Uint8Array":[7]}}';
  expect([textOf(value), new GameStorage({ text }).get("text")]).toEqual([text, value]);
});

test("a Random goes on from where it was saved, as itself or as its state", () => {
  const random = new Random(5);
  random.next();
  const [{ copy }, other] = [reopened({ copy: random }), new Random(0)];
  other.state = reopened(random.state);

  const draws = (from) => [from.next(), from.next(), from.next()];
  const expected = draws(random);
  expect([draws(copy), draws(other)]).toEqual([expected, expected]);
  expect(() => Object.assign(other, { state: [1, 2] })).toThrow(TypeError);
});

test("what JSON holds is the same text as ever, and an old save is never taken for a typed one", () => {
  class Hero {
    hp = 3;
    pet = undefined;
    heal = () => {};
  }
  const odd = [new Hero(), new Date(0), new Rect(1, 2, 3, 4), [undefined, -0], Object("a"), { $Set: [1] }];
  for (const value of odd) expect(textOf(value)).toBe(JSON.stringify(value));
  fc.assert(fc.property(fc.jsonValue(), (value) => textOf(value) === JSON.stringify(value)));

  for (const value of [{ $Set: [1] }, { $$a: 1 }, 'typed {"$Set":[1]}'])
    expect(new GameStorage({ old: JSON.stringify(value) }).get("old")).toEqual(value);
});

const circle = { friends: [] };
circle.friends.push({ "best one": circle });

test.each([
  [circle, 'save.friends[0]["best one"] leads back to an object that holds it'],
  [{ gold: [1n] }, "save.gold[0] is a bigint"],
  [new Map([["door", () => {}]]), 'save.get("door") is a function'],
  [new WeakMap(), "it is of the type WeakMap"],
  [() => {}, "it is a function"],
])("what cannot be kept is refused with its path, and the last save stays: %#", (value, cause) => {
  const storage = new GameStorage({ save: "1" });
  expect(() => storage.set("save", value)).toThrow(`"save" cannot be saved: ${cause}`);
  expect(storage.get("save")).toBe(1);
});

test("a part that JSON passed over is still left out, with one warning", () => {
  const warn = vi.fn((_message) => true);
  const hero = { hp: 3, chasers: new Set(), pattern: /a/ };
  hero.chasers.add({ target: hero });

  const storage = new GameStorage({}, { warn });
  storage.set("save", hero);
  storage.set("save", hero);
  expect(storage.get("save")).toEqual({ hp: 3, chasers: {}, pattern: {} });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining("save.chasers[item 0].target leads back"),
    expect.stringContaining("save.pattern is of the type RegExp"),
  ]);
});
